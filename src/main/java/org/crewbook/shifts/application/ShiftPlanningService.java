package org.crewbook.shifts.application;

import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.crewbook.people.Audience;
import org.crewbook.people.Audiences;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.crewbook.shifts.domain.Shift;
import org.crewbook.shifts.domain.ShiftDetails;
import org.crewbook.shifts.domain.ShiftRepository;
import org.crewbook.shifts.domain.Staffing;
import org.crewbook.shifts.domain.hours.WorkEntryRepository;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** A coordinator plans, changes and cancels shifts. */
@Service
@Transactional
public class ShiftPlanningService {

    private final ShiftRulesService rules;
    private final ShiftRepository shifts;
    private final Staffing staffing;
    private final Coordinators coordinators;
    private final WorkEntryRepository work;
    private final ShiftNotifications notifications;
    private final Audiences audiences;
    private final SettingsService settings;

    ShiftPlanningService(
            ShiftRulesService rules,
            ShiftRepository shifts,
            Staffing staffing,
            Coordinators coordinators,
            WorkEntryRepository work,
            ShiftNotifications notifications,
            Audiences audiences,
            SettingsService settings) {
        this.rules = rules;
        this.shifts = shifts;
        this.staffing = staffing;
        this.coordinators = coordinators;
        this.work = work;
        this.notifications = notifications;
        this.audiences = audiences;
        this.settings = settings;
    }

    /** Returns their ids. The shifts of a series can later be changed or cancelled together. */
    public List<UUID> plan(Actor actor, List<ShiftDetails> planned, @Nullable UUID eventId, boolean asSeries) {
        coordinators.requireCoordinates(actor, eventId);
        if (planned.size() > ShiftDetails.MOST_AT_ONCE) {
            throw Fields.tooMany("shifts", ShiftDetails.MOST_AT_ONCE);
        }
        holdGroups(planned);
        UUID series = asSeries ? UUID.randomUUID() : null;
        List<UUID> ids = planned.stream()
                .map(details -> shifts.save(new Shift(details, eventId, series)).id())
                .toList();
        shifts.flush();
        return ids;
    }

    /** The following ones of its series become the same, each as many days from its own date as this one moves. Returns how many changed. */
    public int change(Actor actor, UUID id, long versionRead, ShiftDetails wanted, boolean andFollowing) {
        holdGroups(List.of(wanted));
        Shift shift = lock(actor, id);
        Refusal.ifStale(versionRead, shift.version());
        ZoneId zone = settings.current().timeZone();
        long days =
                ChronoUnit.DAYS.between(shift.time().dayIn(zone), wanted.time().dayIn(zone));
        List<Shift> changed = meant(shift, andFollowing);
        notifications.publish(
                actor,
                staffing.change(
                        changed, each -> wanted.on(each.time().dayIn(zone).plusDays(days), zone)));
        return changed.size();
    }

    /** Returns how many were cancelled. */
    public int cancel(Actor actor, UUID id, boolean andFollowing) {
        return cancel(actor, meant(lock(actor, id), andFollowing));
    }

    /** Cancels those of its shifts that have not begun. */
    public int cancelEvent(Actor actor, UUID eventId) {
        coordinators.requireCoordinates(actor, eventId);
        rules.lock();
        return cancel(actor, shifts.restOfEvent(eventId, settings.now().toInstant()));
    }

    private int cancel(Actor actor, List<Shift> cancelled) {
        if (!cancelled.isEmpty()
                && work.existsByShiftIdIn(cancelled.stream().map(Shift::id).toList())) {
            throw Violation.of("SHIFT.ATTENDED").refusal();
        }
        notifications.publish(actor, staffing.cancel(cancelled));
        return cancelled.size();
    }

    private List<Shift> meant(Shift shift, boolean andFollowing) {
        return shift.series()
                .filter(series -> andFollowing && !shift.isCancelled())
                .map(series -> shifts.restOfSeries(series, shift.time().start()))
                .orElse(List.of(shift));
    }

    private void holdGroups(List<ShiftDetails> details) {
        details.stream()
                .map(ShiftDetails::groupId)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .forEach(group -> audiences.hold(new Audience.OfGroup(group)));
    }

    /** For its coordinator to change. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Shift lock(Actor actor, UUID id) {
        rules.lock();
        Shift shift = shifts.findById(id).orElseThrow(Refusal::notFound);
        coordinators.requireCoordinates(actor, shift.eventId());
        return shift;
    }
}
