package org.crewbook.tasks.application;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.detail.TaskHistoryService;
import org.crewbook.tasks.application.events.TaskEventPublisher;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.Assignee;
import org.crewbook.tasks.domain.Safeguard;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskEvent.TaskPromoted;
import org.crewbook.tasks.domain.TaskManager;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.TaskTree;
import org.crewbook.tasks.domain.WhenFull;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Completes tasks, and opens them again. */
@Service
@Transactional
public class TaskCompletionService {

    /** How long whoever completed a task may take that back, even if it is no longer theirs to reopen. */
    private static final Duration TIME_TO_UNDO = Duration.ofMinutes(15);

    /**
     * A completed task, and all that undoing that needs.
     * @param arrivals the tasks that came out of queues because of it, as far as the actor may see them
     */
    public record Completion(TaskView task, @Nullable PersonId formerHolder, List<TaskView> arrivals) {}

    private final TaskManager taskManager;
    private final TaskLocks locks;
    private final TaskSafeguards safeguards;
    private final Assignees assignees;
    private final TaskHistoryService history;
    private final TaskEventPublisher events;
    private final TaskQueries queries;
    private final TaskTree tree;

    TaskCompletionService(
            TaskManager taskManager,
            TaskLocks locks,
            TaskSafeguards safeguards,
            Assignees assignees,
            TaskHistoryService history,
            TaskEventPublisher events,
            TaskQueries queries,
            TaskTree tree) {
        this.taskManager = taskManager;
        this.locks = locks;
        this.safeguards = safeguards;
        this.assignees = assignees;
        this.history = history;
        this.events = events;
        this.queries = queries;
        this.tree = tree;
    }

    public Completion complete(Actor actor, long id, @Nullable PersonId doer) {
        Task task = locks.lock(actor, id, doer);
        safeguards.require(actor, Safeguard.Intent.COMPLETE, task);
        PersonId holder = task.holder().orElse(null);

        List<TaskEvent> happened =
                doer == null ? taskManager.complete(task) : taskManager.completeAs(task, assignees.require(doer));

        events.publish(actor, happened);
        List<Long> arrivals = happened.stream()
                .filter(TaskPromoted.class::isInstance)
                .map(TaskEvent::taskId)
                .toList();
        TaskScope scope = TaskScope.of(actor);
        return new Completion(queries.get(scope, id), holder, queries.among(scope, arrivals));
    }

    public TaskView completeWithSubtasks(Actor actor, long id) {
        List<Task> open = tree.lockWithSubtasks(List.of(locks.lock(actor, id))).stream()
                .filter(Task::isOpen)
                .toList();
        if (!open.isEmpty()) {
            safeguards.require(actor, Safeguard.Intent.COMPLETE, open);
            queries.among(TaskScope.of(actor), open.stream().map(Task::id).toList())
                    .forEach(TaskView::requireNoDoerNeeded);
            events.publish(actor, taskManager.completeAll(open));
        }
        return queries.get(TaskScope.of(actor), id);
    }

    /** Takes the parts of a {@link Completion}, and refuses if the task has changed since. */
    public TaskView undoCompletion(
            Actor actor, long id, long version, @Nullable PersonId formerHolder, List<Long> arrivalIds) {
        List<Task> all = locks.lockAll(
                TaskScope.of(actor),
                Stream.concat(Stream.of(id), arrivalIds.stream().limit(BulkTaskService.MOST_TASKS))
                        .toList(),
                formerHolder);
        Task task = TaskLocks.among(all, id);
        List<Task> arrivals = all.stream().filter(found -> found.id() != id).toList();
        if (task.version() != version || queries.get(TaskScope.of(actor), id).wasPaidFor()) {
            throw TaskRefusals.changedSince();
        }
        boolean goesToAnother = formerHolder != null && !task.isAssignedTo(formerHolder);
        if (goesToAnother || !history.wasCompletedBy(actor, id, TIME_TO_UNDO)) {
            safeguards.require(actor, Safeguard.Intent.MOVE, task);
        }

        Optional<PersonId> holder =
                Optional.ofNullable(formerHolder).map(assignees::require).map(Assignee::id);
        events.publish(actor, taskManager.undoCompletion(task, holder, arrivals, assignees::require));
        return queries.get(TaskScope.of(actor), id);
    }

    public TaskView reopen(Actor actor, long id, WhenFull whenFull) {
        Task task = locks.lock(actor, id);
        safeguards.require(actor, Safeguard.Intent.MOVE, task);
        events.publish(actor, taskManager.reopen(task, assignees::require, whenFull));
        return queries.get(TaskScope.of(actor), id);
    }

    public TaskView reopenUnassigned(Actor actor, long id) {
        Task task = locks.lock(actor, id);
        safeguards.require(actor, Safeguard.Intent.MOVE, task);

        events.publish(actor, taskManager.reopenUnassigned(task, assignees::require));
        return queries.get(TaskScope.of(actor), id);
    }
}
