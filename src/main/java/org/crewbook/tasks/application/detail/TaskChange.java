package org.crewbook.tasks.application.detail;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskEvent.BlockerAdded;
import org.crewbook.tasks.domain.TaskEvent.BlockerRemoved;
import org.crewbook.tasks.domain.TaskEvent.ColumnChanged;
import org.crewbook.tasks.domain.TaskEvent.CommentEdited;
import org.crewbook.tasks.domain.TaskEvent.CommentRemoved;
import org.crewbook.tasks.domain.TaskEvent.DescriptionChanged;
import org.crewbook.tasks.domain.TaskEvent.DueDateChanged;
import org.crewbook.tasks.domain.TaskEvent.FileAdded;
import org.crewbook.tasks.domain.TaskEvent.FileRemoved;
import org.crewbook.tasks.domain.TaskEvent.HelperAdded;
import org.crewbook.tasks.domain.TaskEvent.HelperRemoved;
import org.crewbook.tasks.domain.TaskEvent.LabelsChanged;
import org.crewbook.tasks.domain.TaskEvent.ParentChanged;
import org.crewbook.tasks.domain.TaskEvent.PriorityChanged;
import org.crewbook.tasks.domain.TaskEvent.ProjectChanged;
import org.crewbook.tasks.domain.TaskEvent.RewardOffered;
import org.crewbook.tasks.domain.TaskEvent.RewardPaid;
import org.crewbook.tasks.domain.TaskEvent.RewardWithdrawn;
import org.crewbook.tasks.domain.TaskEvent.StartDateChanged;
import org.crewbook.tasks.domain.TaskEvent.StepAdded;
import org.crewbook.tasks.domain.TaskEvent.StepRemoved;
import org.crewbook.tasks.domain.TaskEvent.StepTicked;
import org.crewbook.tasks.domain.TaskEvent.StepUnticked;
import org.crewbook.tasks.domain.TaskEvent.TaskAssigned;
import org.crewbook.tasks.domain.TaskEvent.TaskCompleted;
import org.crewbook.tasks.domain.TaskEvent.TaskCreated;
import org.crewbook.tasks.domain.TaskEvent.TaskDeleted;
import org.crewbook.tasks.domain.TaskEvent.TaskImported;
import org.crewbook.tasks.domain.TaskEvent.TaskLeftQueue;
import org.crewbook.tasks.domain.TaskEvent.TaskPromoted;
import org.crewbook.tasks.domain.TaskEvent.TaskQueued;
import org.crewbook.tasks.domain.TaskEvent.TaskRenamed;
import org.crewbook.tasks.domain.TaskEvent.TaskReopened;
import org.crewbook.tasks.domain.TaskEvent.TaskRestored;
import org.crewbook.tasks.domain.TaskEvent.TaskUnassigned;
import org.jspecify.annotations.Nullable;

/**
 * An event in the flat form that the history stores and webhooks send.
 *
 * @param person whom the task went to, or was taken from
 * @param detail the new value, or the name of what was added or removed
 * @param previous the description that was replaced
 */
public record TaskChange(
        Kind kind,
        @Nullable PersonId person,
        String detail,
        @Nullable String previous) {

    /** These names are stored, and are part of the API. */
    public enum Kind {
        CREATED,
        IMPORTED,
        ASSIGNED,
        QUEUED,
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
        DELETED,
        RESTORED,
        HELPER_ADDED,
        HELPER_REMOVED,
        BLOCKER_ADDED,
        BLOCKER_REMOVED,
        PARENT,
        COLUMN,
        START,
        COMMENT_EDITED
    }

    private static final Map<Class<?>, Function<TaskEvent, TaskChange>> BY_TYPE = Map.ofEntries(
            when(TaskCreated.class, event -> plain(Kind.CREATED, "")),
            when(TaskImported.class, event -> plain(Kind.IMPORTED, event.source())),
            when(TaskAssigned.class, event -> concerning(Kind.ASSIGNED, event.assignee())),
            when(TaskQueued.class, event -> concerning(Kind.QUEUED, event.waitingFor())),
            when(TaskPromoted.class, event -> concerning(Kind.PROMOTED, event.assignee())),
            when(TaskUnassigned.class, event -> concerning(Kind.UNASSIGNED, event.takenFrom())),
            when(TaskLeftQueue.class, event -> concerning(Kind.LEFT_QUEUE, event.takenFrom())),
            when(TaskCompleted.class, event -> plain(Kind.COMPLETED, "")),
            when(TaskReopened.class, event -> plain(Kind.REOPENED, "")),
            when(TaskDeleted.class, event -> plain(Kind.DELETED, "")),
            when(TaskRestored.class, event -> plain(Kind.RESTORED, "")),
            when(HelperAdded.class, event -> concerning(Kind.HELPER_ADDED, event.helper())),
            when(HelperRemoved.class, event -> concerning(Kind.HELPER_REMOVED, event.helper())),
            when(BlockerAdded.class, event -> plain(Kind.BLOCKER_ADDED, Long.toString(event.blockerId()))),
            when(BlockerRemoved.class, event -> plain(Kind.BLOCKER_REMOVED, Long.toString(event.blockerId()))),
            when(ParentChanged.class, event -> plain(Kind.PARENT, Objects.toString(event.parentId(), ""))),
            when(ColumnChanged.class, event -> plain(Kind.COLUMN, event.column())),
            when(StartDateChanged.class, event -> plain(Kind.START, Objects.toString(event.start(), ""))),
            when(CommentEdited.class, event -> plain(Kind.COMMENT_EDITED, "")),
            when(TaskRenamed.class, event -> plain(Kind.RENAMED, event.title())),
            when(DescriptionChanged.class, event -> new TaskChange(Kind.DESCRIBED, null, "", event.previous())),
            when(DueDateChanged.class, event -> plain(Kind.DUE, Objects.toString(event.due(), ""))),
            when(
                    PriorityChanged.class,
                    event -> plain(Kind.PRIORITY, event.priority().name())),
            when(ProjectChanged.class, event -> plain(Kind.PROJECT, event.project())),
            when(LabelsChanged.class, event -> plain(Kind.LABELS, String.join(", ", event.labels()))),
            when(StepAdded.class, event -> plain(Kind.STEP_ADDED, event.step())),
            when(StepTicked.class, event -> plain(Kind.STEP_DONE, event.step())),
            when(StepUnticked.class, event -> plain(Kind.STEP_UNDONE, event.step())),
            when(StepRemoved.class, event -> plain(Kind.STEP_REMOVED, event.step())),
            when(CommentRemoved.class, event -> plain(Kind.COMMENT_REMOVED, "")),
            when(FileAdded.class, event -> plain(Kind.FILE_ADDED, event.name())),
            when(FileRemoved.class, event -> plain(Kind.FILE_REMOVED, event.name())),
            when(
                    RewardOffered.class,
                    event -> plain(Kind.REWARD_OFFERED, event.amount().toString())),
            when(RewardPaid.class, event -> concerning(Kind.REWARD_PAID, event.earner())),
            when(RewardWithdrawn.class, event -> plain(Kind.REWARD_WITHDRAWN, "")));

    /** Nothing, for an event that only follows from another. */
    public static Optional<TaskChange> of(TaskEvent event) {
        return Optional.ofNullable(BY_TYPE.get(event.getClass())).map(flatten -> flatten.apply(event));
    }

    static Set<Class<?>> eventTypes() {
        return BY_TYPE.keySet();
    }

    private static <E extends TaskEvent> Map.Entry<Class<?>, Function<TaskEvent, TaskChange>> when(
            Class<E> type, Function<E, TaskChange> flatten) {
        return Map.entry(type, event -> flatten.apply(type.cast(event)));
    }

    private static TaskChange plain(Kind kind, String detail) {
        return new TaskChange(kind, null, detail, null);
    }

    private static TaskChange concerning(Kind kind, PersonId person) {
        return new TaskChange(kind, person, "", null);
    }
}
