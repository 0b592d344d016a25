package org.crewbook.shifts.application.hours;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import org.crewbook.people.Addressee;
import org.crewbook.people.Audience;
import org.crewbook.people.Audiences;
import org.crewbook.people.GroupView;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shifts.DutyProgress;
import org.crewbook.shifts.application.Coordinators;
import org.crewbook.shifts.application.ShiftQueries;
import org.crewbook.shifts.domain.hours.Duty;
import org.crewbook.shifts.domain.hours.DutyPeriod;
import org.crewbook.shifts.domain.hours.DutyRepository;
import org.crewbook.shifts.domain.hours.DutyTerms;
import org.crewbook.shifts.domain.hours.Hours;
import org.crewbook.shifts.domain.hours.WorkEntry;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Reads duties. Anyone may know what they ask; who is behind is for their coordinators and the treasurers. */
@Service
@Transactional(readOnly = true)
public class DutyQueries implements DutyProgress {

    private final DutyRepository duties;
    private final WorkQueries work;
    private final ShiftQueries shifts;
    private final Audiences audiences;
    private final Coordinators coordinators;
    private final SettingsService settings;

    DutyQueries(
            DutyRepository duties,
            WorkQueries work,
            ShiftQueries shifts,
            Audiences audiences,
            Coordinators coordinators,
            SettingsService settings) {
        this.duties = duties;
        this.work = work;
        this.shifts = shifts;
        this.audiences = audiences;
        this.coordinators = coordinators;
        this.settings = settings;
    }

    public List<DutyView> all() {
        List<GroupView> groups = audiences.groups();
        return duties.findAllByOrderBySortKey().stream()
                .map(duty -> viewOf(duty, groups))
                .toList();
    }

    public DutyView get(UUID id) {
        return viewOf(find(id), audiences.groups());
    }

    @Override
    public List<Progress> of(Actor reader, PersonId person) {
        List<Duty> all = duties.findAllByOrderBySortKey();
        Optional<Addressee> member = all.isEmpty() ? Optional.empty() : audiences.find(person);
        if (member.isEmpty()) {
            return List.of();
        }
        Set<UUID> groups = shifts.groupsOf(person);
        LocalDate today = settings.today();
        List<Progress> progress = new ArrayList<>();
        for (Duty duty : all) {
            DutyTerms terms = duty.terms();
            DutyPeriod period = terms.periodOf(today);
            Hours asked = duty.askedIn(period).apply(member.get());
            if ((terms.groupId() == null || groups.contains(terms.groupId()))
                    && !asked.isNone()
                    && !period.first().isAfter(today)) {
                Hours worked = work.worked(reader, person, Optional.of(period.first()), Optional.of(period.last()));
                progress.add(new Progress(
                        duty.id(),
                        terms.name(),
                        worked.toString(),
                        asked.toString(),
                        asked.beyond(worked).isNone(),
                        period.last()));
            }
        }
        return progress;
    }

    /** In the period that has the day, which is today unless one is given. */
    public DutyView.Standing standing(Actor reader, UUID id, Optional<LocalDate> day) {
        Duty duty = find(id);
        if (!reader.managesMoney()) {
            coordinators.requireLeads(reader, duty.terms().groupId());
        }
        DutyPeriod period = duty.terms().periodOf(day.orElseGet(settings::today));
        return new DutyView.Standing(
                viewOf(duty, audiences.groups()),
                period.first(),
                period.last(),
                duty.isSettled(period),
                membersOf(duty, period, member -> true),
                duty.exemptions().stream()
                        .filter(exemption -> exemption.touches(period)
                                || exemption.firstDay().isAfter(period.last()))
                        .flatMap(exemption -> audiences.find(exemption.personId()).stream()
                                .map(member -> new DutyView.Exempted(
                                        exemption.id(), member.person(), exemption.firstDay(), exemption.lastDay())))
                        .toList());
    }

    /** Nobody who has left or is deactivated is written to or charged. */
    List<DutyView.Member> behindIn(Duty duty, DutyPeriod period) {
        LocalDate today = settings.today();
        return membersOf(duty, period, member -> member.isCurrentOn(today)).stream()
                .filter(DutyView.Member::behind)
                .toList();
    }

    Duty find(UUID id) {
        return duties.findById(id).orElseThrow(Refusal::notFound);
    }

    private List<DutyView.Member> membersOf(Duty duty, DutyPeriod period, Predicate<Addressee> wanted) {
        UUID group = duty.terms().groupId();
        Function<Addressee, Hours> owed = duty.askedIn(period);
        Map<PersonId, Hours> approved = work.sums(WorkEntry.Status.APPROVED, period, false);
        Map<PersonId, Hours> waiting = work.sums(WorkEntry.Status.SUBMITTED, period, false);
        return audiences.peopleIn(group == null ? new Audience.Everyone() : new Audience.OfGroup(group)).stream()
                .filter(member ->
                        member.isCurrentOn(period.first()) && !member.joinedOn().isAfter(period.last()))
                .filter(wanted)
                .map(member -> {
                    Hours asked = owed.apply(member);
                    Hours worked = approved.getOrDefault(member.id(), Hours.NONE);
                    Hours missing = asked.beyond(worked);
                    return new DutyView.Member(
                            member.person(),
                            asked.toString(),
                            worked.toString(),
                            missing.toString(),
                            waiting.getOrDefault(member.id(), Hours.NONE).toString(),
                            !missing.isNone());
                })
                .sorted(Comparator.comparing((DutyView.Member member) -> new BigDecimal(member.missing()))
                        .reversed())
                .toList();
    }

    private static DutyView viewOf(Duty duty, List<GroupView> groups) {
        DutyTerms terms = duty.terms();
        String group = groups.stream()
                .filter(one -> one.id().equals(terms.groupId()))
                .map(GroupView::name)
                .findFirst()
                .orElse(null);
        return new DutyView(
                duty.id(),
                terms.name(),
                terms.groupId(),
                group,
                terms.hours().toString(),
                terms.cadence(),
                terms.firstDay(),
                duty.version());
    }
}
