package org.crewbook.tasks.application;

import java.util.List;
import java.util.OptionalLong;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.events.TaskEventPublisher;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.Assignee;
import org.crewbook.tasks.domain.FairShare;
import org.crewbook.tasks.domain.Safeguard;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskManager;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.WhenFull;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Gets a task to someone: by name, by claiming it, by sharing it out, or by moving it on the board. */
@Service
@Transactional
public class TaskAssignmentService {

    private final TaskManager taskManager;
    private final FairShare fairShare;
    private final TaskLocks locks;
    private final TaskSafeguards safeguards;
    private final Assignees assignees;
    private final TaskEventPublisher events;
    private final TaskQueries queries;

    TaskAssignmentService(
            TaskManager taskManager,
            FairShare fairShare,
            TaskLocks locks,
            TaskSafeguards safeguards,
            Assignees assignees,
            TaskEventPublisher events,
            TaskQueries queries) {
        this.taskManager = taskManager;
        this.fairShare = fairShare;
        this.locks = locks;
        this.safeguards = safeguards;
        this.assignees = assignees;
        this.events = events;
        this.queries = queries;
    }

    /** Assigning to nobody unassigns. If the asker saw who had it, it is taken from nobody else. */
    public TaskView assign(
            Actor actor, long id, @Nullable PersonId person, WhenFull whenFull, Change<PersonId> seenWith) {
        Task task = locks.lock(actor, id, person);
        safeguards.require(actor, Safeguard.Intent.MOVE, task);
        if (seenWith.given()) {
            task.requireStillAsSeen(seenWith.value(), person);
        }

        List<TaskEvent> happened = person == null
                ? taskManager.unassign(task)
                : taskManager.assign(task, assignees.require(person), whenFull);

        events.publish(actor, happened);
        return queries.get(TaskScope.of(actor), id);
    }

    public TaskView claim(Actor actor, long id, WhenFull whenFull) {
        Task task = locks.lock(actor, id, actor.id());
        events.publish(actor, taskManager.claim(task, new Assignee(actor.id(), actor.name()), whenFull));
        return queries.get(TaskScope.of(actor), id);
    }

    /** If the asker saw who had it, it is taken from nobody else. */
    public TaskView assignToRoomiest(Actor actor, long id, Change<PersonId> seenWith) {
        Task task = locks.lockWithEveryone(actor, id);
        if (seenWith.given()) {
            task.requireNotTakenSince(seenWith.value(), null);
        }
        Assignee roomiest = assignees.require(fairShare.roomiestFor(task, assignees.away()));
        events.publish(actor, taskManager.assign(task, roomiest, WhenFull.REFUSE));
        return queries.get(TaskScope.of(actor), id);
    }

    public TaskView reorder(Actor actor, long id, long place) {
        Task task = locks.lock(actor, id);
        taskManager.reorder(task, Fields.within("place", place, 1, Integer.MAX_VALUE));
        events.publish(actor, List.of());
        return queries.get(TaskScope.of(actor), id);
    }

    /**
     * Gives a task to a person or, if they are full, puts it at that place in their queue.
     *
     * @param seenWith who had it on the board that it was dragged from, which may be out of date
     */
    public TaskView drop(
            Actor actor, long id, @Nullable PersonId seenWith, @Nullable PersonId person, OptionalLong place) {
        TaskView task = assign(actor, id, person, WhenFull.QUEUE, Change.to(seenWith));
        return task.waitingFor() != null && place.isPresent() ? reorder(actor, id, place.getAsLong()) : task;
    }
}
