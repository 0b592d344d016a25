package org.crewbook.tasks.domain;

import org.crewbook.shared.Refusal;
import org.crewbook.shared.Subject;
import org.crewbook.shared.Violation;

/** Every way in which this module says no. */
public final class TaskRefusals {

    public static final String LIMIT_REACHED = "TASK.LIMIT_REACHED";
    public static final String ASSIGNEE_INACTIVE = "TASK.ASSIGNEE_INACTIVE";

    public static final String ASSIGNEE_CANNOT_SEE = "TASK.ASSIGNEE_CANNOT_SEE";
    public static final String OPEN_SUBTASKS = "TASK.OPEN_SUBTASKS";

    private TaskRefusals() {}

    public static Refusal notFound() {
        return Refusal.notFound(Violation.of("TASK.NOT_FOUND"));
    }

    public static Refusal unknown(String field) {
        return Violation.of("TASK.NOT_FOUND").at(field).refusal();
    }

    /** For a comment, a step of the checklist, a file or a schedule. */
    public static Refusal partNotFound() {
        return Refusal.notFound();
    }

    public static Refusal changedSince() {
        return Refusal.of(Refusal.Kind.CONFLICT, Violation.of("TASK.CHANGED_SINCE"));
    }

    static Refusal notOpen() {
        return Violation.of("TASK.NOT_OPEN").about(Subject.ASSIGNEE).refusal();
    }

    static Refusal notWaiting() {
        return Violation.of("TASK.NOT_WAITING").refusal();
    }

    static Refusal alreadyTaken() {
        return Violation.of("TASK.ALREADY_TAKEN").refusal();
    }

    static Refusal nobodyHasRoom() {
        return Violation.of("TASK.NOBODY_HAS_ROOM").about(Subject.ASSIGNEE).refusal();
    }

    static Refusal assigneeInactive(String name) {
        return Violation.of(ASSIGNEE_INACTIVE)
                .about(Subject.ASSIGNEE)
                .with("name", name)
                .refusal();
    }

    static Refusal limitReached(String name, long active, int wanted, int fit) {
        return Violation.of(LIMIT_REACHED)
                .about(Subject.ASSIGNEE)
                .with("name", name)
                .with("active", active)
                .with("wanted", wanted)
                .with("fit", fit)
                .refusal();
    }

    static Refusal cannotSee(String name) {
        return Violation.of(ASSIGNEE_CANNOT_SEE)
                .about(Subject.ASSIGNEE)
                .with("name", name)
                .refusal();
    }

    static Refusal about(String code, Task task) {
        return Violation.of(code).with("title", task.title()).refusal();
    }

    public static Refusal projectNotFound() {
        return Refusal.notFound(Violation.of("PROJECT.NOT_FOUND"));
    }
}
