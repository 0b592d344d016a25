package org.crewbook.shifts.domain;

/** Who asks. A coordinator is held to every rule but those of the clock. */
public enum Authority {
    MEMBER,
    COORDINATOR
}
