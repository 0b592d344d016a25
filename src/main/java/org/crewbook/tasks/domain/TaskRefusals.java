package org.crewbook.tasks.domain;

import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;

/** Every way in which this module says no. */
public final class TaskRefusals {

    public static final String LIMIT_REACHED = "TASK.LIMIT_REACHED";
    public static final String ASSIGNEE_INACTIVE = "TASK.ASSIGNEE_INACTIVE";

    private static final String ASSIGNEE = "assigneeId";

    private TaskRefusals() {}

    public static Refusal notFound() {
        return Refusal.notFound(Violation.of("TASK.NOT_FOUND"));
    }

    static Refusal notOpen() {
        return Violation.of("TASK.NOT_OPEN").at(ASSIGNEE).refusal();
    }

    static Refusal assigneeInactive(String name) {
        return Violation.of(ASSIGNEE_INACTIVE).at(ASSIGNEE).with("name", name).refusal();
    }

    static Refusal limitReached(String name, long active) {
        return Violation.of(LIMIT_REACHED)
                .at(ASSIGNEE)
                .with("name", name)
                .with("active", active)
                .refusal();
    }
}
