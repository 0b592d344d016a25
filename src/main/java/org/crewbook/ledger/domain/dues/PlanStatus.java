package org.crewbook.ledger.domain.dues;

/** Whether a plan is charging. */
public enum PlanStatus {
    ACTIVE,
    /** Periods that begin meanwhile are never charged. */
    PAUSED,
    /** For good. What was already charged is still owed. */
    CANCELLED
}
