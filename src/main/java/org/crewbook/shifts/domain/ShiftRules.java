package org.crewbook.shifts.domain;

import java.util.Optional;

/** What holds for all shifts. */
public interface ShiftRules {

    /** The most that anyone may work in any 24 hours, if there is a limit. */
    Optional<Integer> mostHours();
}
