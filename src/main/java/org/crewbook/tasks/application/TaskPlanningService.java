package org.crewbook.tasks.application;

import java.util.List;
import java.util.UUID;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.crewbook.tasks.application.events.TaskEventPublisher;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.Prerequisites;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskManager;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.Workflow;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Gives a task its column, its blockers and its helpers. */
@Service
@Transactional
public class TaskPlanningService {

    private final TaskManager taskManager;
    private final Prerequisites prerequisites;
    private final Workflow workflow;
    private final TaskLocks locks;
    private final TaskPlacer placer;
    private final Assignees assignees;
    private final TaskEventPublisher events;
    private final TaskQueries queries;

    TaskPlanningService(
            TaskManager taskManager,
            Prerequisites prerequisites,
            Workflow workflow,
            TaskLocks locks,
            TaskPlacer placer,
            Assignees assignees,
            TaskEventPublisher events,
            TaskQueries queries) {
        this.taskManager = taskManager;
        this.prerequisites = prerequisites;
        this.workflow = workflow;
        this.locks = locks;
        this.placer = placer;
        this.assignees = assignees;
        this.events = events;
        this.queries = queries;
    }

    /** If the asker saw which column it was in, it is taken from no other. */
    public TaskView moveToColumn(Actor actor, long id, UUID columnId, @Nullable UUID seenIn) {
        Task task = locks.lock(actor, id);
        if (seenIn != null
                && workflow.columnOf(task)
                        .filter(now -> List.of(seenIn, columnId).contains(now.id()))
                        .isEmpty()) {
            throw Refusal.of(Refusal.Kind.CONFLICT, Violation.of("TASK.MOVED_SINCE"));
        }
        return publish(actor, id, placer.putInColumn(actor, task, columnId));
    }

    public TaskView addBlocker(Actor actor, long id, long blockerId) {
        List<Task> both = locks.lockAll(TaskScope.of(actor), List.of(id, blockerId), null);
        return publish(
                actor, id, prerequisites.addBlocker(TaskLocks.among(both, id), TaskLocks.among(both, blockerId)));
    }

    public TaskView removeBlocker(Actor actor, long id, long blockerId) {
        List<Task> both = locks.lockAll(TaskScope.of(actor), List.of(id, blockerId), null);
        return publish(
                actor, id, prerequisites.removeBlocker(TaskLocks.among(both, id), TaskLocks.among(both, blockerId)));
    }

    public TaskView addHelper(Actor actor, long id, PersonId helper) {
        Task task = locks.lock(actor, id, helper);
        return publish(actor, id, taskManager.addHelper(task, assignees.require(helper)));
    }

    public TaskView removeHelper(Actor actor, long id, PersonId helper) {
        return publish(actor, id, taskManager.removeHelper(List.of(locks.lock(actor, id)), helper));
    }

    private TaskView publish(Actor actor, long id, List<TaskEvent> happened) {
        events.publish(actor, happened);
        return queries.get(TaskScope.of(actor), id);
    }
}
