package org.crewbook.tasks.domain;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;

/**
 * Something that happened to a task. Where one has {@code takenFrom}, that is who had the task, in a slot or in their
 * queue, and now does not.
 */
public sealed interface TaskEvent {

    long taskId();

    record TaskCreated(long taskId) implements TaskEvent {}

    /** The source is the program whose file it came from. */
    record TaskImported(long taskId, String source) implements TaskEvent {}

    record TaskAssigned(
            long taskId, PersonId assignee, @Nullable PersonId takenFrom) implements TaskEvent {}

    record TaskQueued(
            long taskId, PersonId waitingFor, @Nullable PersonId takenFrom) implements TaskEvent {}

    /** Its turn in the queue came. */
    record TaskPromoted(long taskId, PersonId assignee) implements TaskEvent {}

    record TaskUnassigned(long taskId, PersonId takenFrom) implements TaskEvent {}

    record TaskLeftQueue(long taskId, PersonId takenFrom) implements TaskEvent {}

    record TaskCompleted(long taskId) implements TaskEvent {}

    record TaskReopened(long taskId) implements TaskEvent {}

    /** It went into the bin. */
    record TaskDeleted(long taskId, @Nullable PersonId takenFrom) implements TaskEvent {}

    record TaskRestored(long taskId) implements TaskEvent {}

    record HelperAdded(long taskId, PersonId helper) implements TaskEvent {}

    record HelperRemoved(long taskId, PersonId helper) implements TaskEvent {}

    record BlockerAdded(long taskId, long blockerId) implements TaskEvent {}

    record BlockerRemoved(long taskId, long blockerId) implements TaskEvent {}

    record ParentChanged(long taskId, @Nullable Long parentId) implements TaskEvent {}

    record ColumnChanged(long taskId, String column) implements TaskEvent {}

    record StartDateChanged(long taskId, @Nullable LocalDate start) implements TaskEvent {}

    record CommentEdited(long taskId) implements TaskEvent {}

    record TaskRenamed(long taskId, String title) implements TaskEvent {}

    record DescriptionChanged(long taskId, String previous) implements TaskEvent {}

    record DueDateChanged(long taskId, @Nullable LocalDate due) implements TaskEvent {}

    record PriorityChanged(long taskId, Priority priority) implements TaskEvent {}

    /** The project's name is empty for none. */
    record ProjectChanged(long taskId, String project, boolean fromPrivate) implements TaskEvent {}

    record LabelsChanged(long taskId, List<String> labels) implements TaskEvent {}

    record StepAdded(long taskId, String step) implements TaskEvent {}

    record StepTicked(long taskId, String step) implements TaskEvent {}

    record StepUnticked(long taskId, String step) implements TaskEvent {}

    record StepRemoved(long taskId, String step) implements TaskEvent {}

    record CommentRemoved(long taskId) implements TaskEvent {}

    record FileAdded(long taskId, String name) implements TaskEvent {}

    record FileRemoved(long taskId, String name) implements TaskEvent {}

    record RewardOffered(long taskId, Money amount) implements TaskEvent {}

    /** The task is done, so its reward, if still held, waits to be approved. The note names the task in the books. */
    record RewardEarned(long taskId, UUID rewardId, String note) implements TaskEvent {}

    record RewardPaid(long taskId, PersonId earner) implements TaskEvent {}

    record RewardWithdrawn(long taskId) implements TaskEvent {}

    /** The task is gone, so its reward, if still held, goes back to its funder. */
    record RewardReleased(long taskId, UUID rewardId, String note) implements TaskEvent {}
}
