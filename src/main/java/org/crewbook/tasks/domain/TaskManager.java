package org.crewbook.tasks.domain;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.domain.TaskEvent.Kind;

/**
 * Decides who may take a task. Every way of filling or freeing a slot comes through here, which is how two things stay
 * true: nobody is pushed past their limit, and nobody has both a free slot and a queue.
 *
 * <p>Each method returns all that it made happen, to other tasks too.
 */
@DomainService
public class TaskManager {

    private final Tasks tasks;
    private final Workloads workloads;
    private final Clock clock;

    public TaskManager(Tasks tasks, Workloads workloads, Clock clock) {
        this.tasks = tasks;
        this.workloads = workloads;
        this.clock = clock;
    }

    public List<TaskEvent> assign(Task task, Assignee assignee, WhenFull whenFull) {
        if (task.isAssignedTo(assignee.id())) {
            return List.of();
        }
        task.requireOpen();
        Workload workload = workloadOf(assignee);
        if (whenFull == WhenFull.QUEUE && roomIn(workload) == 0) {
            return task.isWaitingFor(assignee.id()) ? List.of() : moving(task, () -> queue(task, workload));
        }
        requireRoom(assignee, workload, 1);
        return moving(task, () -> give(task, workload, Kind.ASSIGNED));
    }

    /** All of them or none. */
    public List<TaskEvent> assignAll(List<Task> chosen, Assignee assignee) {
        List<Task> newToThem = chosen.stream()
                .filter(task -> !task.isAssignedTo(assignee.id()))
                .toList();
        newToThem.forEach(Task::requireOpen);
        requireRoom(assignee, workloadOf(assignee), newToThem.size());
        return inTurn(newToThem, task -> assign(task, assignee, WhenFull.REFUSE));
    }

    /** New tasks from elsewhere take a person's free slots in turn, and the rest join their queue. However many, it asks once. */
    public void takeIn(List<Task> arriving, Assignee assignee) {
        Workload workload = workloadOf(assignee);
        int room = roomIn(workload);
        long end = tasks.endOfQueue(assignee.id());
        arriving.forEach(Task::requireNew);
        arriving.stream().limit(room).forEach(task -> give(task, workload, Kind.ASSIGNED));
        for (int index = room; index < arriving.size(); index++) {
            arriving.get(index).waitFor(assignee.id(), end + index - room + 1);
        }
    }

    /** A task that was finished elsewhere keeps who did it, and takes no slot. */
    public void takeInCompleted(Task task, Optional<PersonId> by, Optional<Instant> at) {
        task.requireNew();
        by.ifPresent(task::assignTo);
        task.complete(at.orElse(null));
    }

    /** Like assigning, but only a task that nobody has: of two people who claim at once, one is told so. */
    public List<TaskEvent> claim(Task task, Assignee claimant, WhenFull whenFull) {
        task.requireNotTakenSince(null, claimant.id());
        return assign(task, claimant, whenFull);
    }

    /** Takes a task from its assignee, or out of its queue. */
    public List<TaskEvent> unassign(Task task) {
        Optional<TaskEvent> event = task.assignee()
                .map(person -> TaskEvent.of(task, Kind.UNASSIGNED, person))
                .or(() -> task.waitingFor().map(person -> TaskEvent.of(task, Kind.LEFT_QUEUE, person)));
        return event.isEmpty()
                ? List.of()
                : moving(task, () -> {
                    task.unassign();
                    return event.get();
                });
    }

    /** A task that is done before its turn came was never anyone's. */
    public List<TaskEvent> complete(Task task) {
        return !task.isOpen()
                ? List.of()
                : moving(task, () -> {
                    task.waitingFor().ifPresent(person -> task.unassign());
                    task.complete(clock.instant());
                    return TaskEvent.of(task, Kind.COMPLETED, "");
                });
    }

    /** A completed task keeps its assignee, so reopening it takes one of their slots again. */
    public List<TaskEvent> reopen(Task task, Function<PersonId, Assignee> assignees, WhenFull whenFull) {
        if (task.isOpen()) {
            return List.of();
        }
        List<TaskEvent> events = new ArrayList<>(List.of(TaskEvent.of(task, Kind.REOPENED, "")));
        task.assignee().map(assignees).ifPresent(assignee -> {
            Workload workload = workloadOf(assignee);
            if (whenFull == WhenFull.QUEUE && roomIn(workload) == 0) {
                events.add(queue(task, workload));
            } else {
                requireRoom(assignee, workload, 1);
            }
        });
        task.reopen();
        return events;
    }

    public List<TaskEvent> delete(Task task) {
        Stream<TaskEvent> promotions = unassign(task).stream().filter(event -> event.kind() == Kind.PROMOTED);
        tasks.delete(task);
        return Stream.concat(Stream.of(TaskEvent.of(task, Kind.DELETED, "")), promotions)
                .toList();
    }

    /** Moves a waiting task to a place in its queue, counted from 1. A place past the end is the end. */
    public void reorder(Task task, int place) {
        PersonId person = task.waitingFor().orElseThrow(TaskRefusals::notWaiting);
        workloads.lock(person);
        List<Task> queue = new ArrayList<>(tasks.lockQueueOf(person, Integer.MAX_VALUE));
        List<Long> positions = queue.stream().map(Task::queuePosition).toList();
        queue.remove(task);
        queue.add(Math.min(place - 1, queue.size()), task);
        for (int index = 0; index < queue.size(); index++) {
            queue.get(index).waitFor(person, positions.get(index));
        }
    }

    /** Does a step to each task. Waiting ones go first, or they would be promoted only to be moved on. */
    public List<TaskEvent> inTurn(List<Task> chosen, Function<Task, List<TaskEvent>> step) {
        List<TaskEvent> events = new ArrayList<>();
        chosen.stream()
                .sorted(Comparator.comparing(task -> task.waitingFor().isEmpty()))
                .forEach(task -> events.addAll(step.apply(task)));
        return events;
    }

    /** Gives a person's free slots to the front of their queue. */
    List<TaskEvent> fill(Workload workload) {
        int room = roomIn(workload);
        List<TaskEvent> events = new ArrayList<>();
        if (room > 0) {
            tasks.lockQueueOf(workload.person(), room).forEach(next -> events.add(give(next, workload, Kind.PROMOTED)));
        }
        return events;
    }

    /** Makes a change that takes a task from where it was, and fills the slot that this may free. */
    private List<TaskEvent> moving(Task task, Supplier<TaskEvent> change) {
        Optional<Workload> left = task.assignee().or(task::waitingFor).flatMap(workloads::lock);
        List<TaskEvent> events = new ArrayList<>(List.of(change.get()));
        left.map(this::fill).ifPresent(events::addAll);
        return events;
    }

    private TaskEvent give(Task task, Workload workload, Kind how) {
        task.assignTo(workload.person());
        workload.noteAssignment(clock.instant());
        return TaskEvent.of(task, how, workload.person());
    }

    private TaskEvent queue(Task task, Workload workload) {
        task.waitFor(workload.person(), tasks.endOfQueue(workload.person()) + 1);
        return TaskEvent.of(task, Kind.QUEUED, workload.person());
    }

    /** The lock makes two requests for the last slot take turns. */
    private Workload workloadOf(Assignee assignee) {
        return workloads
                .lock(assignee.id())
                .filter(Workload::isTakingWork)
                .orElseThrow(() -> TaskRefusals.assigneeInactive(assignee.name()));
    }

    private int roomIn(Workload workload) {
        return workload.roomAt(tasks.countOpenOf(workload.person()));
    }

    private void requireRoom(Assignee assignee, Workload workload, int wanted) {
        long active = tasks.countOpenOf(assignee.id());
        if (wanted > workload.roomAt(active)) {
            throw TaskRefusals.limitReached(assignee.name(), active, wanted, workload.roomAt(active));
        }
    }
}
