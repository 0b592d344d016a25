package org.crewbook.shifts.application.hours;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.notifications.Notification;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.crewbook.shifts.application.ShiftPlanningService;
import org.crewbook.shifts.domain.Shift;
import org.crewbook.shifts.domain.hours.Hours;
import org.crewbook.shifts.domain.hours.WorkEntry;
import org.crewbook.shifts.domain.hours.WorkEntryRepository;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A coordinator confirms who was at a shift, and for how long. */
@Service
@Transactional
public class AttendanceService {

    private final ShiftPlanningService planning;
    private final WorkEntryRepository entries;

    private final Notifier notifier;
    private final SettingsService settings;

    AttendanceService(
            ShiftPlanningService planning, WorkEntryRepository entries, Notifier notifier, SettingsService settings) {

        this.planning = planning;
        this.entries = entries;

        this.notifier = notifier;
        this.settings = settings;
    }

    /** With no hours, it is the shift's length. Confirming again corrects them. A lead's own wait for approval. */
    public void confirm(Actor actor, UUID shiftId, PersonId person, Optional<Hours> given) {
        Shift shift = planning.lock(actor, shiftId);
        ZonedDateTime now = settings.now();
        shift.requireCouldAttend(person, now.toInstant());
        Optional<WorkEntry> known = entries.lockAttendance(shiftId, person);
        Hours hours = given.or(() -> known.map(WorkEntry::hours))
                .orElseGet(() -> Hours.of(shift.time().length()));
        String title = shift.details().title();
        Optional<PersonId> confirmedBy =
                Optional.of(actor.id()).filter(coordinator -> actor.isAdmin() || !coordinator.equals(person));
        if (known.isEmpty()) {
            entries.saveAndFlush(WorkEntry.attended(
                    person, shiftId, new WorkEntry.Work(shift.time().dayIn(now.getZone()), hours, title), confirmedBy));
        }
        if (known.map(entry -> entry.correct(hours, confirmedBy)).orElse(true)) {
            tell(actor, person, NotificationKind.HOURS_APPROVED, title);
        }
    }

    /**
     * For a form: with no hours, they were not there. What was shown is what it had for them, and a row that the
     * coordinator left alone does not undo what another has done since.
     */
    public void correct(Actor actor, UUID shiftId, PersonId person, Optional<Hours> shown, Optional<Hours> wanted) {
        planning.lock(actor, shiftId);
        Optional<Hours> saved = entries.lockAttendance(shiftId, person).map(WorkEntry::hours);
        if (wanted.equals(shown) || wanted.equals(saved)) {
            return;
        }
        Refusal.ifAny(
                saved.equals(shown)
                        ? List.of()
                        : List.of(Violation.of("REQUEST.STALE").at("hours")));
        wanted.ifPresentOrElse(
                hours -> confirm(actor, shiftId, person, wanted), () -> takeBack(actor, shiftId, person));
    }

    /** They were not there after all. */
    public void takeBack(Actor actor, UUID shiftId, PersonId person) {
        planning.lock(actor, shiftId);
        entries.lockAttendance(shiftId, person).ifPresent(entry -> {
            entry.requireUnpaid();
            entries.delete(entry);
            tell(actor, person, NotificationKind.HOURS_DECLINED, entry.text());
        });
    }

    private void tell(Actor actor, PersonId person, NotificationKind kind, String title) {
        entries.flush();
        if (!actor.is(person)) {
            notifier.tell(new Notification(person, kind, title, actor.name(), "/hours"));
        }
    }
}
