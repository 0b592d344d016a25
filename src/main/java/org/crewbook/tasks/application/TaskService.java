package org.crewbook.tasks.application;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.tasks.application.detail.MentionService;
import org.crewbook.tasks.application.events.TaskEventPublisher;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.Assignee;
import org.crewbook.tasks.domain.Safeguard;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskDetails;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskManager;
import org.crewbook.tasks.domain.WhenFull;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Creates, edits and deletes tasks. Every role may work on every task, within its {@link Safeguard}. */
@Service
@Transactional
public class TaskService {

    private final TaskManager taskManager;
    private final TaskLocks locks;
    private final TaskAccess access;
    private final Assignees assignees;
    private final MentionService mentionService;
    private final TaskEventPublisher events;
    private final TaskQueries queries;
    private final Clock clock;

    TaskService(
            TaskManager taskManager,
            TaskLocks locks,
            TaskAccess access,
            Assignees assignees,
            MentionService mentionService,
            TaskEventPublisher events,
            TaskQueries queries,
            Clock clock) {
        this.taskManager = taskManager;
        this.locks = locks;
        this.access = access;
        this.assignees = assignees;
        this.mentionService = mentionService;
        this.events = events;
        this.queries = queries;
        this.clock = clock;
    }

    public TaskView create(Actor actor, TaskDetails details, @Nullable PersonId assigneeId, WhenFull whenFull) {
        Task task = new Task(details, actor.id(), clock.instant());
        Optional<Assignee> assignee = Optional.ofNullable(assigneeId).map(assignees::require);

        List<TaskEvent> happened = taskManager.add(task, assignee, whenFull);

        mentionService.tellThoseIn(details.description(), "", task, actor);
        events.publish(actor, happened);
        return queries.get(task.id());
    }

    public TaskView edit(Actor actor, long id, long versionRead, TaskEdit edit) {
        Task task = locks.lock(id, edit.assignee().value());
        Refusal.ifStale(versionRead, task.version());
        TaskDetails before = task.details();

        List<TaskEvent> happened = new ArrayList<>(task.describe(before.changedBy(edit.details())));
        if (edit.assignee().given()) {
            happened.addAll(
                    reassign(actor, task, Optional.ofNullable(edit.assignee().value()), edit.whenFull()));
        }

        mentionService.tellThoseIn(task.details().description(), before.description(), task, actor);
        events.publish(actor, happened);
        return queries.get(id);
    }

    public void delete(Actor actor, long id) {
        Task task = locks.lock(id);
        access.require(actor, Safeguard.Intent.DELETE, task);
        events.publish(actor, taskManager.delete(task));
    }

    private List<TaskEvent> reassign(Actor actor, Task task, Optional<PersonId> person, WhenFull whenFull) {
        if (!task.holder().equals(person)) {
            access.require(actor, Safeguard.Intent.MOVE, task);
        }
        return person.isEmpty()
                ? taskManager.unassign(task)
                : taskManager.assign(task, assignees.require(person.get()), whenFull);
    }
}
