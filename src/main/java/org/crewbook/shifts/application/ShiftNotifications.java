package org.crewbook.shifts.application;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.notifications.Notification;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.language.Wordings;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shifts.domain.Shift;
import org.crewbook.shifts.domain.ShiftDetails;
import org.crewbook.shifts.domain.ShiftRepository;
import org.crewbook.shifts.domain.StaffingEvent;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Tells people what others have done to their shifts. One action tells each of them once about each kind of thing. */
@Component
class ShiftNotifications {

    private record Told(PersonId person, NotificationKind kind) {}

    private final ShiftRepository shifts;
    private final Notifier notifier;
    private final PeopleDirectory people;
    private final Wordings wordings;

    ShiftNotifications(ShiftRepository shifts, Notifier notifier, PeopleDirectory people, Wordings wordings) {
        this.shifts = shifts;
        this.notifier = notifier;
        this.people = people;
        this.wordings = wordings;
    }

    /** With no actor, time has brought it about, and only those who move up are told. */
    void publish(@Nullable Actor actor, List<StaffingEvent> events) {
        shifts.flush();
        Map<Told, List<UUID>> news = new LinkedHashMap<>();
        for (StaffingEvent event : events) {
            NotificationKind kind = kindOf(event);
            if (kind == NotificationKind.SHIFT_MOVED_UP || (actor != null && !actor.is(event.person()))) {
                news.computeIfAbsent(new Told(event.person(), kind), first -> new ArrayList<>())
                        .add(event.shiftId());
            }
        }
        news.forEach((told, ids) ->
                tell(told, actor == null || told.kind() == NotificationKind.SHIFT_MOVED_UP ? "" : actor.name(), ids));
    }

    void remind(PersonId person, Shift shift) {
        tell(new Told(person, NotificationKind.SHIFT_SOON), "", List.of(shift.id()));
    }

    private void tell(Told told, String cause, List<UUID> ids) {
        ShiftDetails shift = shifts.findById(ids.get(0)).orElseThrow().details();
        people.contactOf(told.person()).ifPresent(contact -> {
            String time = wordings.in(contact.language())
                    .span(shift.time().start(), shift.time().end());
            String subject = Stream.of(shift.title(), time, shift.place())
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(" · "));
            Notification one = new Notification(told.person(), told.kind(), subject, cause, "/shifts/" + ids.get(0));
            notifier.tell(ids.size() == 1 ? one : one.times(ids.size(), "/shifts/mine"));
        });
    }

    private static NotificationKind kindOf(StaffingEvent event) {
        if (event instanceof StaffingEvent.SignedUp) {
            return NotificationKind.SHIFT_SIGNED_UP;
        } else if (event instanceof StaffingEvent.JoinedWaitingList) {
            return NotificationKind.SHIFT_WAITING;
        } else if (event instanceof StaffingEvent.MovedUp) {
            return NotificationKind.SHIFT_MOVED_UP;
        } else if (event instanceof StaffingEvent.Left) {
            return NotificationKind.SHIFT_TAKEN_OFF;
        } else if (event instanceof StaffingEvent.HandoverOffered) {
            return NotificationKind.HANDOVER_OFFERED;
        } else if (event instanceof StaffingEvent.HandoverAccepted) {
            return NotificationKind.HANDOVER_ACCEPTED;
        } else if (event instanceof StaffingEvent.HandoverDeclined) {
            return NotificationKind.HANDOVER_DECLINED;
        }
        return event instanceof StaffingEvent.ShiftChanged
                ? NotificationKind.SHIFT_CHANGED
                : NotificationKind.SHIFT_CANCELLED;
    }
}
