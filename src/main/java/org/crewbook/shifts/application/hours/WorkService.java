package org.crewbook.shifts.application.hours;

import java.util.List;
import java.util.UUID;
import org.crewbook.notifications.Notification;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shifts.application.Coordinators;
import org.crewbook.shifts.domain.ShiftRepository;
import org.crewbook.shifts.domain.hours.WorkEntry;
import org.crewbook.shifts.domain.hours.WorkEntryRepository;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A member logs work outside shifts, and an admin or a lead of one of their groups decides whether it counts. */
@Service
@Transactional
public class WorkService {

    private final WorkEntryRepository entries;
    private final WorkQueries queries;
    private final PeopleDirectory people;
    private final Notifier notifier;
    private final SettingsService settings;
    private final ShiftRepository shifts;
    private final Coordinators coordinators;

    WorkService(
            WorkEntryRepository entries,
            WorkQueries queries,
            PeopleDirectory people,
            Notifier notifier,
            SettingsService settings,
            ShiftRepository shifts,
            Coordinators coordinators) {
        this.entries = entries;
        this.queries = queries;
        this.people = people;
        this.notifier = notifier;
        this.settings = settings;
        this.shifts = shifts;
        this.coordinators = coordinators;
    }

    /** What a coordinator logs for someone else is approved by that. */
    public WorkView log(Actor actor, PersonId person, WorkEntry.Work work) {
        if (!actor.is(person)) {
            requireDecidesFor(actor, person);
        }
        people.hold("personId", person);
        WorkEntry entry = entries.saveAndFlush(WorkEntry.logged(person, work, settings.today()));
        if (!actor.is(person)) {
            return decide(actor, entry.id(), WorkEntry.Status.APPROVED);
        }
        List<PersonId> leads = queries.leadsOf(person);
        (leads.isEmpty() ? people.admins() : leads)
                .forEach(coordinator ->
                        tell(actor, coordinator, NotificationKind.HOURS_SUBMITTED, entry, "/hours/approvals"));
        return queries.get(entry.id());
    }

    public WorkView decide(Actor actor, UUID id, WorkEntry.Status decision) {
        WorkEntry entry = entries.lock(id).orElseThrow(Refusal::notFound);
        requireDecidesFor(actor, entry.person());
        entry.decide(decision, actor.id());
        tell(
                actor,
                entry.person(),
                decision == WorkEntry.Status.APPROVED
                        ? NotificationKind.HOURS_APPROVED
                        : NotificationKind.HOURS_DECLINED,
                entry,
                "/hours");
        return queries.get(entries.saveAndFlush(entry).id());
    }

    /** Its author may until it is decided, and a coordinator until it is paid. */
    public void remove(Actor actor, UUID id) {
        WorkEntry entry = entries.lock(id).orElseThrow(Refusal::notFound);
        if (!actor.is(entry.person()) || !entry.isSubmitted()) {
            requireDecidesFor(actor, entry.person());
        }
        entry.shift()
                .flatMap(shifts::findById)
                .ifPresent(shift -> coordinators.requireCoordinates(actor, shift.eventId()));
        entry.requireUnpaid();
        entries.delete(entry);
        tell(actor, entry.person(), NotificationKind.HOURS_DECLINED, entry, "/hours");
    }

    private void requireDecidesFor(Actor actor, PersonId person) {
        if (!queries.decidesFor(actor, person)) {
            throw Refusal.forbidden();
        }
    }

    private void tell(Actor actor, PersonId recipient, NotificationKind kind, WorkEntry entry, String path) {
        if (!actor.is(recipient)) {
            notifier.tell(new Notification(recipient, kind, entry.text(), actor.name(), path));
        }
    }
}
