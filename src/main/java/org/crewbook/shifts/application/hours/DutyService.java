package org.crewbook.shifts.application.hours;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.notifications.Notification;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.people.Audience;
import org.crewbook.people.Audiences;
import org.crewbook.people.JoinedGroup;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.language.Wordings;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.TextRule;
import org.crewbook.shifts.application.Coordinators;
import org.crewbook.shifts.domain.hours.Duty;
import org.crewbook.shifts.domain.hours.DutyPeriod;
import org.crewbook.shifts.domain.hours.DutyRepository;
import org.crewbook.shifts.domain.hours.DutyTerms;
import org.crewbook.shifts.domain.hours.Exemption;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** An admin sets up a duty. Its coordinators exempt people and write to those who are behind. */
@Service
@Transactional
public class DutyService {

    public static final TextRule MESSAGE = TextRule.line("text", 0, 300);

    private final DutyRepository duties;
    private final DutyQueries queries;
    private final Coordinators coordinators;
    private final Audiences audiences;
    private final PeopleDirectory people;
    private final Notifier notifier;
    private final Wordings wordings;
    private final SettingsService settings;

    DutyService(
            DutyRepository duties,
            DutyQueries queries,
            Coordinators coordinators,
            Audiences audiences,
            PeopleDirectory people,
            Notifier notifier,
            Wordings wordings,
            SettingsService settings) {
        this.duties = duties;
        this.queries = queries;
        this.coordinators = coordinators;
        this.audiences = audiences;
        this.people = people;
        this.notifier = notifier;
        this.wordings = wordings;
        this.settings = settings;
    }

    public DutyView create(Actor admin, DutyTerms terms) {
        admin.require(Role.ADMIN);
        holdGroup(terms);
        return viewOf(duties.save(new Duty(terms, settings.today())));
    }

    public DutyView change(Actor admin, UUID id, long versionRead, DutyTerms terms) {
        admin.require(Role.ADMIN);
        holdGroup(terms);
        Duty duty = lock(admin, id);
        Refusal.ifStale(versionRead, duty.version());
        duty.change(terms);
        return viewOf(duty);
    }

    /** Hours and charges stay. */
    public void delete(Actor admin, UUID id) {
        admin.require(Role.ADMIN);
        duties.delete(lock(admin, id));
    }

    public DutyView.Exempted exempt(Actor actor, UUID id, Exemption exemption) {
        Duty duty = lock(actor, id);
        PersonName person = people.require("personId", exemption.personId()).named();
        duty.exempt(exemption);
        return new DutyView.Exempted(exemption.id(), person, exemption.firstDay(), exemption.lastDay());
    }

    public void dropExemption(Actor actor, UUID id, UUID exemptionId) {
        lock(actor, id).dropExemption(exemptionId);
    }

    /** Each is told how their own hours stand, with the coordinator's words. Returns how many they are. */
    public int writeToThoseBehind(Actor actor, UUID id, LocalDate day, @Nullable String typed) {
        Duty duty = lock(actor, id);
        String message = MESSAGE.accept(typed);
        DutyPeriod period = duty.terms().periodOf(day);
        List<DutyView.Member> behind = queries.behindIn(duty, period);
        behind.forEach(member -> people.contactOf(member.person().id()).ifPresent(contact -> {
            Wording wording = wordings.in(contact.language());
            String standing = wording.text(
                    "duty.reminder",
                    duty.terms().name(),
                    wording.exact(member.worked()),
                    wording.exact(member.asked()),
                    period.last());
            notifier.tell(new Notification(
                    member.person().id(),
                    NotificationKind.DUTY_BEHIND,
                    (standing + " " + message).strip(),
                    actor.name(),
                    "/hours"));
        }));
        return behind.size();
    }

    @EventListener
    void on(JoinedGroup joined) {
        LocalDate today = settings.today();
        duties.lockAllFor(joined.group())
                .forEach(duty -> joined.people().forEach(person -> duty.noteJoined(person, today)));
    }

    private void holdGroup(DutyTerms terms) {
        Optional.ofNullable(terms.groupId()).map(Audience.OfGroup::new).ifPresent(audiences::hold);
    }

    private DutyView viewOf(Duty duty) {
        duties.flush();
        return queries.get(duty.id());
    }

    private Duty lock(Actor actor, UUID id) {
        Duty duty = duties.lock(id).orElseThrow(Refusal::notFound);
        coordinators.requireLeads(actor, duty.terms().groupId());
        return duty;
    }
}
