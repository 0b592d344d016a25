package org.crewbook.shifts.web;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.crewbook.shifts.application.ShiftView;

/** A shift as one reader sees it in a list. */
record ShiftRow(ShiftView shift, State state) {

    /** What it is to the reader, which decides its button. */
    enum State {
        OPEN,
        FULL,
        IN,
        WAITING,
        ASKED,
        NOT_QUALIFIED,
        OVER,
        CANCELLED
    }

    /** A day of a calendar. */
    record Day(LocalDate date, boolean inPeriod, boolean today, List<ShiftRow> rows) {}

    static ShiftRow of(ShiftView shift, PersonId reader, Set<UUID> groups, Instant now) {
        return new ShiftRow(shift, stateOf(shift, reader, groups, now));
    }

    public boolean is(String name) {
        return state == State.valueOf(name);
    }

    public boolean needsPeople() {
        return state != State.OVER && shift.missing() > 0;
    }

    private static State stateOf(ShiftView shift, PersonId reader, Set<UUID> groups, Instant now) {
        if (shift.cancelled()) {
            return State.CANCELLED;
        } else if (!now.isBefore(shift.end())) {
            return State.OVER;
        } else if (shift.placeOf(reader).isPresent()) {
            return State.IN;
        } else if (shift.whoAsks(reader).isPresent()) {
            return State.ASKED;
        } else if (shift.isAwaitedBy(reader)) {
            return State.WAITING;
        } else if (shift.groupId() != null && !groups.contains(shift.groupId())) {
            return State.NOT_QUALIFIED;
        }
        return shift.missing() > 0 ? State.OPEN : State.FULL;
    }
}
