package org.crewbook.tasks.domain;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.domain.TaskEvent.RewardEarned;
import org.crewbook.tasks.domain.TaskEvent.RewardReleased;
import org.crewbook.tasks.domain.TaskEvent.TaskAssigned;
import org.crewbook.tasks.domain.TaskEvent.TaskCompleted;
import org.crewbook.tasks.domain.TaskEvent.TaskCreated;
import org.crewbook.tasks.domain.TaskEvent.TaskDeleted;
import org.crewbook.tasks.domain.TaskEvent.TaskLeftQueue;
import org.crewbook.tasks.domain.TaskEvent.TaskPromoted;
import org.crewbook.tasks.domain.TaskEvent.TaskQueued;
import org.crewbook.tasks.domain.TaskEvent.TaskReopened;
import org.crewbook.tasks.domain.TaskEvent.TaskUnassigned;

/**
 * Decides who may take a task. Every way of filling or freeing a slot comes through here, which is how two things stay
 * true: nobody is pushed past their limit, and nobody has both a free slot and a queue.
 *
 * <p>Each method returns all that it made happen, to other tasks too.
 */
@DomainService
public class TaskManager {

    private final TaskRepository tasks;
    private final WorkloadRepository workloads;
    private final Clock clock;

    public TaskManager(TaskRepository tasks, WorkloadRepository workloads, Clock clock) {
        this.tasks = tasks;
        this.workloads = workloads;
        this.clock = clock;
    }

    /** Saves a new task: in a slot or a queue, if it is for someone. */
    public List<TaskEvent> add(Task task, Optional<Assignee> assignee, WhenFull whenFull) {
        task.requireNew();
        assignee.ifPresent(person -> place(task, person, whenFull));
        tasks.save(task);
        TaskEvent created = new TaskCreated(task.id());
        return assignee.isEmpty() ? List.of(created) : List.of(created, placementOf(task, Optional.empty()));
    }

    public List<TaskEvent> assign(Task task, Assignee assignee, WhenFull whenFull) {
        if (task.isAssignedTo(assignee.id())) {
            return List.of();
        }
        task.requireOpen();
        Optional<PersonId> formerHolder = task.holder();
        List<Workload> left = lockHoldersOf(List.of(task));
        place(task, assignee, whenFull);
        boolean stillWaits = task.waitingFor().isPresent() && task.holder().equals(formerHolder);
        return stillWaits ? List.of() : thenFill(List.of(placementOf(task, formerHolder)), left);
    }

    /** All of them or none. */
    public List<TaskEvent> assignAll(List<Task> chosen, Assignee assignee) {
        List<Task> newToThem = chosen.stream()
                .filter(task -> !task.isAssignedTo(assignee.id()))
                .toList();
        newToThem.forEach(Task::requireOpen);
        Workload workload = workloadOf(assignee);
        requireRoom(assignee, workload, newToThem.size());
        return moving(newToThem, task -> {
            Optional<PersonId> formerHolder = task.holder();
            give(task, workload);
            return List.of(placementOf(task, formerHolder));
        });
    }

    /** New tasks from elsewhere take a person's free slots in turn, and the rest join their queue. However many, it asks once. */
    public void takeIn(List<Task> arriving, Assignee assignee) {
        Workload workload = workloadOf(assignee);
        int room = roomIn(workload);
        long end = tasks.endOfQueue(assignee.id());
        arriving.forEach(Task::requireNew);
        arriving.stream().limit(room).forEach(task -> give(task, workload));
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
        return unassignAll(List.of(task));
    }

    public List<TaskEvent> unassignAll(List<Task> chosen) {
        return moving(chosen.stream().filter(task -> task.holder().isPresent()).toList(), task -> {
            PersonId holder = task.holder().orElseThrow();
            boolean hadSlot = task.assignee().isPresent();
            task.unassign();
            return List.of(hadSlot ? new TaskUnassigned(task.id(), holder) : new TaskLeftQueue(task.id(), holder));
        });
    }

    public List<TaskEvent> complete(Task task) {
        return completeAll(List.of(task));
    }

    /** A task that is done before its turn came was never anyone's. */
    public List<TaskEvent> completeAll(List<Task> chosen) {
        return moving(chosen.stream().filter(Task::isOpen).toList(), task -> {
            task.waitingFor().ifPresent(person -> task.unassign());
            task.complete(clock.instant());
            List<TaskEvent> events = new ArrayList<>(List.of(new TaskCompleted(task.id())));
            task.reward().ifPresent(reward -> events.add(new RewardEarned(task.id(), reward, task.rewardNote())));
            return events;
        });
    }

    /** Someone did a task that was in nobody's slot. It becomes theirs only once it is finished, so it needs no room. */
    public List<TaskEvent> completeAs(Task task, Assignee doer) {
        if (task.isAssignedTo(doer.id())) {
            return complete(task);
        }
        task.requireOpen();
        task.requireNotTakenSince(task.waitingFor().orElse(null), null);
        List<TaskEvent> completion = complete(task);
        task.assignTo(doer.id());
        return Stream.concat(Stream.of(new TaskAssigned(task.id(), doer.id(), null)), completion.stream())
                .toList();
    }

    /** Puts things back as they were: whatever came out of the queue into the freed slot returns to its front. */
    public List<TaskEvent> undoCompletion(Task task, Optional<Assignee> formerHolder, Optional<Task> promoted) {
        if (task.isOpen()) {
            return List.of();
        }
        List<TaskEvent> events = new ArrayList<>();
        if (!task.assignee().equals(formerHolder.map(Assignee::id))) {
            events.addAll(unassign(task));
        }
        formerHolder.ifPresent(holder -> {
            Workload workload = workloadOf(holder);
            promoted.filter(next -> next.isOpen() && next.isAssignedTo(holder.id()) && roomIn(workload) == 0)
                    .ifPresent(next -> {
                        queue(next, workload);
                        events.add(new TaskQueued(next.id(), holder.id(), null));
                        reorder(next, 1);
                    });
            task.assignTo(holder.id());
        });
        events.addAll(reopen(task, person -> formerHolder.orElseThrow(), WhenFull.QUEUE));
        return events;
    }

    /** A completed task keeps its assignee, so reopening it takes one of their slots again. */
    public List<TaskEvent> reopen(Task task, Function<PersonId, Assignee> assignees, WhenFull whenFull) {
        if (task.isOpen()) {
            return List.of();
        }
        List<TaskEvent> events = new ArrayList<>(List.of(new TaskReopened(task.id())));
        task.assignee().map(assignees).ifPresent(assignee -> {
            Workload workload = workloadOf(assignee);
            if (whenFull == WhenFull.QUEUE && roomIn(workload) == 0) {
                queue(task, workload);
                events.add(new TaskQueued(task.id(), assignee.id(), null));
            } else {
                requireRoom(assignee, workload, 1);
            }
        });
        task.reopen();
        return events;
    }

    public List<TaskEvent> delete(Task task) {
        return deleteAll(List.of(task));
    }

    /** Nobody can earn the reward of a task that is gone, so that is released. */
    public List<TaskEvent> deleteAll(List<Task> chosen) {
        return moving(chosen, task -> {
            List<TaskEvent> events = new ArrayList<>();
            events.add(new TaskDeleted(
                    task.id(), task.title(), task.author(), task.holder().orElse(null)));
            task.reward().ifPresent(reward -> events.add(new RewardReleased(task.id(), reward, task.rewardNote())));
            task.unassign();
            tasks.delete(task);
            return events;
        });
    }

    /** Moves a waiting task to a place in its queue, counted from 1. A place past the end is the end. */
    public void reorder(Task task, int place) {
        PersonId person = task.waitingFor().orElseThrow(TaskRefusals::notWaiting);
        workloads.lock(person);
        tasks.flush();
        List<Task> queue = new ArrayList<>(tasks.lockQueueOf(person, Integer.MAX_VALUE));
        List<Long> positions = queue.stream().map(Task::queuePosition).toList();
        queue.remove(task);
        queue.add(Math.min(place - 1, queue.size()), task);
        for (int index = 0; index < queue.size(); index++) {
            queue.get(index).waitFor(person, positions.get(index));
        }
    }

    /** Gives each person's free slots to the front of their queue. One person's tasks are nothing to the next, so one flush does. */
    List<TaskEvent> fill(List<Workload> people) {
        tasks.flush();
        List<TaskEvent> events = new ArrayList<>();
        for (Workload workload : people) {
            int room = workload.roomAt(tasks.countOpenOf(workload.person()));
            for (Task next : room > 0 ? tasks.lockQueueOf(workload.person(), room) : List.<Task>of()) {
                give(next, workload);
                events.add(new TaskPromoted(next.id(), workload.person()));
            }
        }
        return events;
    }

    /** In a slot if there is room. If not it joins the queue, or is refused. */
    private void place(Task task, Assignee assignee, WhenFull whenFull) {
        Workload workload = workloadOf(assignee);
        if (whenFull == WhenFull.REFUSE || roomIn(workload) > 0) {
            requireRoom(assignee, workload, 1);
            give(task, workload);
        } else if (!task.isWaitingFor(assignee.id())) {
            queue(task, workload);
        }
    }

    private static TaskEvent placementOf(Task task, Optional<PersonId> formerHolder) {
        PersonId holder = task.holder().orElseThrow();
        PersonId takenFrom =
                formerHolder.filter(former -> !former.equals(holder)).orElse(null);
        return task.isAssignedTo(holder)
                ? new TaskAssigned(task.id(), holder, takenFrom)
                : new TaskQueued(task.id(), holder, takenFrom);
    }

    /** Takes tasks from where they were, and only then fills the slots that this frees, so none is promoted just to be moved on. */
    private List<TaskEvent> moving(List<Task> chosen, Function<Task, List<TaskEvent>> change) {
        List<Workload> left = lockHoldersOf(chosen);
        List<TaskEvent> events = new ArrayList<>();
        chosen.forEach(task -> events.addAll(change.apply(task)));
        return thenFill(events, left);
    }

    private List<Workload> lockHoldersOf(List<Task> chosen) {
        Set<UUID> holders = chosen.stream()
                .flatMap(task -> task.holder().stream())
                .map(PersonId::value)
                .collect(Collectors.toSet());
        return holders.isEmpty() ? List.of() : workloads.lockAll(holders);
    }

    private List<TaskEvent> thenFill(List<TaskEvent> events, List<Workload> left) {
        return Stream.concat(events.stream(), fill(left).stream()).toList();
    }

    private void give(Task task, Workload workload) {
        task.assignTo(workload.person());
        workload.noteAssignment(clock.instant());
    }

    private void queue(Task task, Workload workload) {
        task.waitFor(workload.person(), tasks.endOfQueue(workload.person()) + 1);
    }

    /** The lock makes two requests for the last slot take turns. */
    private Workload workloadOf(Assignee assignee) {
        return workloads
                .lock(assignee.id())
                .filter(Workload::isTakingWork)
                .orElseThrow(() -> TaskRefusals.assigneeInactive(assignee.name()));
    }

    private int roomIn(Workload workload) {
        return workload.roomAt(openTasksOf(workload.person()));
    }

    long openTasksOf(PersonId person) {
        tasks.flush();
        return tasks.countOpenOf(person);
    }

    private void requireRoom(Assignee assignee, Workload workload, int wanted) {
        long active = openTasksOf(assignee.id());
        if (wanted > workload.roomAt(active)) {
            throw TaskRefusals.limitReached(assignee.name(), active, wanted, workload.roomAt(active));
        }
    }
}
