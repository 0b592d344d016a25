package org.crewbook.tasks.application;

import java.time.Duration;
import java.util.ArrayList;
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
     *
     * @param arrival the task that came out of the queue in its place
     */
    public record Completion(TaskView task, @Nullable PersonId formerHolder, Optional<TaskView> arrival) {}

    private final TaskManager taskManager;
    private final TaskLocks locks;
    private final TaskAccess access;
    private final Assignees assignees;
    private final TaskHistoryService history;
    private final TaskEventPublisher events;
    private final TaskQueries queries;

    TaskCompletionService(
            TaskManager taskManager,
            TaskLocks locks,
            TaskAccess access,
            Assignees assignees,
            TaskHistoryService history,
            TaskEventPublisher events,
            TaskQueries queries) {
        this.taskManager = taskManager;
        this.locks = locks;
        this.access = access;
        this.assignees = assignees;
        this.history = history;
        this.events = events;
        this.queries = queries;
    }

    public Completion complete(Actor actor, long id, @Nullable PersonId doer) {
        Task task = locks.lock(id, doer);
        access.require(actor, Safeguard.Intent.COMPLETE, task);
        PersonId holder = task.holder().orElse(null);

        List<TaskEvent> happened =
                doer == null ? taskManager.complete(task) : taskManager.completeAs(task, assignees.require(doer));

        events.publish(actor, happened);
        Optional<Long> arrivalId = happened.stream()
                .filter(TaskPromoted.class::isInstance)
                .map(TaskEvent::taskId)
                .findFirst();
        return new Completion(queries.get(id), holder, arrivalId.map(queries::get));
    }

    /** Takes the parts of a {@link Completion}, and refuses if the task has changed since. */
    public TaskView undoCompletion(
            Actor actor, long id, long version, @Nullable PersonId formerHolder, Optional<Long> arrivalId) {
        List<Task> both =
                locks.lockAll(Stream.concat(Stream.of(id), arrivalId.stream()).toList(), formerHolder);
        Task task = both.stream().filter(found -> found.id() == id).findFirst().orElseThrow(TaskRefusals::notFound);
        Optional<Task> arrival = both.stream().filter(found -> found.id() != id).findFirst();
        if (task.version() != version || queries.get(id).wasPaidFor()) {
            throw TaskRefusals.changedSince();
        }
        boolean goesToAnother = formerHolder != null && !task.isAssignedTo(formerHolder);
        if (goesToAnother || !history.wasCompletedBy(actor, id, TIME_TO_UNDO)) {
            access.require(actor, Safeguard.Intent.MOVE, task);
        }

        Optional<Assignee> holder = Optional.ofNullable(formerHolder).map(assignees::require);
        events.publish(actor, taskManager.undoCompletion(task, holder, arrival));
        return queries.get(id);
    }

    public TaskView reopen(Actor actor, long id, WhenFull whenFull) {
        Task task = locks.lock(id);
        access.require(actor, Safeguard.Intent.MOVE, task);
        events.publish(actor, taskManager.reopen(task, assignees::require, whenFull));
        return queries.get(id);
    }

    public TaskView reopenUnassigned(Actor actor, long id) {
        Task task = locks.lock(id);
        access.require(actor, Safeguard.Intent.MOVE, task);

        List<TaskEvent> happened = new ArrayList<>(task.isOpen() ? List.of() : taskManager.unassign(task));
        happened.addAll(taskManager.reopen(task, assignees::require, WhenFull.REFUSE));

        events.publish(actor, happened);
        return queries.get(id);
    }
}
