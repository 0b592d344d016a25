package org.crewbook.tasks.domain;

/** How soon a task should be picked up, most pressing first. */
public enum Priority {
    URGENT,
    HIGH,
    NORMAL,
    LOW
}
