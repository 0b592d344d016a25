package org.crewbook.tasks.application;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.tasks.application.events.TaskEventPublisher;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.Assignee;
import org.crewbook.tasks.domain.Safeguard;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskManager;
import org.crewbook.tasks.domain.TaskScope;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Creates and edits tasks. Every role may work on every task that it can see, within that task's {@link Safeguard}. */
@Service
@Transactional
public class TaskService {

    private final TaskManager taskManager;
    private final TaskLocks locks;
    private final TaskSafeguards safeguards;
    private final TaskPlacer placer;
    private final Assignees assignees;
    private final TaskEventPublisher events;
    private final TaskQueries queries;
    private final Clock clock;

    TaskService(
            TaskManager taskManager,
            TaskLocks locks,
            TaskSafeguards safeguards,
            TaskPlacer placer,
            Assignees assignees,
            TaskEventPublisher events,
            TaskQueries queries,
            Clock clock) {
        this.taskManager = taskManager;
        this.locks = locks;
        this.safeguards = safeguards;
        this.placer = placer;
        this.assignees = assignees;
        this.events = events;
        this.queries = queries;
        this.clock = clock;
    }

    public TaskView create(Actor actor, NewTask wanted) {
        Task task = new Task(wanted.details(), actor.id(), clock.instant());
        Optional<Assignee> assignee = Optional.ofNullable(wanted.assignee()).map(assignees::require);
        // Their lock comes before the project is read, so that they cannot have left it since.
        locks.lockAll(
                TaskScope.of(actor),
                Stream.ofNullable(wanted.placement().parentId().value()).toList(),
                wanted.assignee());
        placer.put(actor, task, placer.find(actor, task, wanted.placement()));
        List<TaskEvent> happened = new ArrayList<>(taskManager.add(task, assignee, wanted.whenFull()));
        happened.addAll(
                placer.putInColumn(actor, task, wanted.placement().columnId().value()));
        events.publish(actor, happened);
        return queries.get(TaskScope.of(actor), task.id());
    }

    public TaskView edit(Actor actor, long id, long versionRead, TaskEdit edit) {
        Task task = locks.lock(actor, id, edit.assignee().value());
        Refusal.ifStale(versionRead, task.version());
        List<TaskEvent> happened = new ArrayList<>(task.describe(task.details().changedBy(edit.details())));
        TaskPlacer.Place place = placer.find(actor, task, edit.placement());
        Optional<PersonId> next = Optional.ofNullable(edit.assignee().value());
        if (edit.assignee().given() && !task.holder().equals(next)) {
            safeguards.require(actor, Safeguard.Intent.MOVE, task);
            // Whoever has it need not see its next project, nor whoever gets it the last.
            if (next.isEmpty() || place.isInOtherProjectThan(task)) {
                happened.addAll(taskManager.unassign(task));
            }
        }
        happened.addAll(placer.put(actor, task, place));
        next.ifPresent(person -> happened.addAll(taskManager.assign(task, assignees.require(person), edit.whenFull())));
        happened.addAll(
                placer.putInColumn(actor, task, edit.placement().columnId().value()));
        events.publish(actor, happened);
        return queries.get(TaskScope.of(actor), id);
    }
}
