package org.crewbook.tasks.domain;

/** How soon a task should be picked up, most pressing first. A task stores its place in this order. */
public enum Priority {
    URGENT,
    HIGH,
    NORMAL,
    LOW
}
