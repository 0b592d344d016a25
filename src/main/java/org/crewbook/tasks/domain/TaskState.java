package org.crewbook.tasks.domain;

/** Only an open task takes up one of its assignee's slots. */
public enum TaskState {
    OPEN,
    COMPLETED
}
