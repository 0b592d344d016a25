package org.crewbook.tasks.domain;

import java.util.Optional;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;

/**
 * Something that happened to a task. It becomes a line of its history, and may be told to the person concerned.
 *
 * @param person whom the task went to, or was taken from
 * @param detail the new value, or the name of what was added or removed
 * @param takenFrom who had the task, in a slot or in their queue, and now does not
 * @param previous the description that was replaced
 */
public record TaskEvent(
        Task task,
        Kind kind,
        @Nullable PersonId person,
        String detail,
        @Nullable PersonId takenFrom,
        @Nullable String previous) {

    public TaskEvent(Task task, Kind kind, @Nullable PersonId person, String detail) {
        this(task, kind, person, detail, null, null);
    }

    /** What happened. */
    public enum Kind {
        CREATED,
        IMPORTED,
        ASSIGNED,
        QUEUED,
        /** Its turn in the queue came. */
        PROMOTED,
        UNASSIGNED,
        LEFT_QUEUE,
        COMPLETED,
        REOPENED,
        RENAMED,
        DESCRIBED,
        DUE,
        PRIORITY,
        PROJECT,
        LABELS,
        STEP_ADDED,
        STEP_DONE,
        STEP_UNDONE,
        STEP_REMOVED,
        COMMENT_REMOVED,
        FILE_ADDED,
        FILE_REMOVED,
        REWARD_OFFERED,
        REWARD_PAID,
        REWARD_WITHDRAWN,
        /** It has no history any more, but its reward has to go back. */
        DELETED
    }

    public static TaskEvent of(Task task, Kind kind, String detail) {
        return new TaskEvent(task, kind, null, detail);
    }

    static TaskEvent of(Task task, Kind kind, PersonId person) {
        return new TaskEvent(task, kind, person, "");
    }

    static TaskEvent described(Task task, String previous) {
        return new TaskEvent(task, Kind.DESCRIBED, null, "", null, previous);
    }

    /** The same event, knowing who had the task before it. */
    TaskEvent from(Optional<PersonId> holder) {
        return holder.equals(task.holder())
                ? this
                : new TaskEvent(task, kind, person, detail, holder.orElse(null), previous);
    }
}
