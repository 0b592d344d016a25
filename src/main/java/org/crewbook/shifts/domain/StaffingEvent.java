package org.crewbook.shifts.domain;

import java.util.UUID;
import org.crewbook.shared.PersonId;

/** What has happened to someone's part in a shift. */
public sealed interface StaffingEvent {

    UUID shiftId();

    /** Whom it concerns. */
    PersonId person();

    /** They have a place. */
    record SignedUp(UUID shiftId, PersonId person) implements StaffingEvent {}

    /** They are on the waiting list. */
    record JoinedWaitingList(UUID shiftId, PersonId person) implements StaffingEvent {}

    /** They waited, and now have a place. */
    record MovedUp(UUID shiftId, PersonId person) implements StaffingEvent {}

    /** They are on neither list any more. */
    record Left(UUID shiftId, PersonId person) implements StaffingEvent {}

    /** They are asked to take someone's place. */
    record HandoverOffered(UUID shiftId, PersonId person) implements StaffingEvent {}

    /** Someone has taken their place. */
    record HandoverAccepted(UUID shiftId, PersonId person) implements StaffingEvent {}

    /** The one whom they asked will not take their place. */
    record HandoverDeclined(UUID shiftId, PersonId person) implements StaffingEvent {}

    /** Its time, place, title or deadline is another. */
    record ShiftChanged(UUID shiftId, PersonId person) implements StaffingEvent {}

    /** It will not happen. */
    record ShiftCancelled(UUID shiftId, PersonId person) implements StaffingEvent {}
}
