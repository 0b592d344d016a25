package org.crewbook.tasks.domain;

/** How soon a task should be picked up, most pressing first. */
public enum Priority {
    URGENT(0),
    HIGH(1),
    NORMAL(2),
    LOW(3);

    private final int urgency;

    Priority(int urgency) {
        this.urgency = urgency;
    }

    /** Its place in that order, as it is stored. */
    int urgency() {
        return urgency;
    }
}
