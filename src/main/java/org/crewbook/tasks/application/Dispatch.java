package org.crewbook.tasks.application;

import java.util.List;
import java.util.OptionalLong;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.find.TaskView;
import org.crewbook.tasks.domain.Assignee;
import org.crewbook.tasks.domain.FairShare;
import org.crewbook.tasks.domain.Safeguard;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskManager;
import org.crewbook.tasks.domain.WhenFull;
import org.crewbook.tasks.domain.Workloads;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The quick ways of getting a task to someone: claiming it, sharing it out, and moving it on the board. */
@Service
@Transactional
public class Dispatch {

    private final TaskManager taskManager;
    private final FairShare fairShare;
    private final Workloads workloads;
    private final TaskDesk desk;

    Dispatch(TaskManager taskManager, FairShare fairShare, Workloads workloads, TaskDesk desk) {
        this.taskManager = taskManager;
        this.fairShare = fairShare;
        this.workloads = workloads;
        this.desk = desk;
    }

    public TaskView claim(Actor actor, long id, WhenFull whenFull) {
        Task task = desk.checkOut(id, actor.id());
        return desk.conclude(actor, task, taskManager.claim(task, new Assignee(actor.id(), actor.name()), whenFull));
    }

    /** If the asker saw who had it, it is taken from nobody else. */
    public TaskView assignToRoomiest(Actor actor, long id, Change<PersonId> seenWith) {
        workloads.lockEveryone();
        Task task = desk.checkOut(id);
        if (seenWith.given()) {
            task.requireNotTakenSince(seenWith.value(), null);
        }
        return desk.conclude(
                actor, task, taskManager.assign(task, desk.assignee(fairShare.roomiestFor(task)), WhenFull.REFUSE));
    }

    public TaskView reorder(Actor actor, long id, long place) {
        Task task = desk.checkOut(id);
        taskManager.reorder(task, placeInQueue(place));
        return desk.conclude(actor, task, List.of());
    }

    /**
     * Gives a task to a person or, if they are full, puts it at that place in their queue.
     *
     * @param seenWith who had it on the board that it was dragged from, which may be out of date
     */
    public TaskView drop(
            Actor actor, long id, @Nullable PersonId seenWith, @Nullable PersonId person, OptionalLong place) {
        Task task = desk.checkOut(id, person);
        desk.permit(actor, Safeguard.Intent.MOVE, List.of(task));
        task.requireStillAsSeen(seenWith, person);
        if (person == null) {
            return desk.conclude(actor, task, taskManager.unassign(task));
        }
        List<TaskEvent> events = taskManager.assign(task, desk.assignee(person), WhenFull.QUEUE);
        if (task.isWaitingFor(person) && place.isPresent()) {
            taskManager.reorder(task, placeInQueue(place.getAsLong()));
        }
        return desk.conclude(actor, task, events);
    }

    private static int placeInQueue(long place) {
        return Fields.within("place", place, 1, Integer.MAX_VALUE);
    }
}
