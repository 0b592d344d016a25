package org.crewbook.tasks.domain;

import java.time.Clock;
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
import org.crewbook.tasks.domain.TaskEvent.TaskAssigned;
import org.crewbook.tasks.domain.TaskEvent.TaskPromoted;
import org.crewbook.tasks.domain.TaskEvent.TaskQueued;

/** The steps that every change to slots and queues is made of. It serves the domain services of this package alone. */
@DomainService
class SlotAllocator {

    private final TaskRepository tasks;
    private final WorkloadRepository workloads;
    private final DependencyRepository dependencies;
    private final TaskAccessPolicy access;
    private final Clock clock;

    SlotAllocator(
            TaskRepository tasks,
            WorkloadRepository workloads,
            DependencyRepository dependencies,
            TaskAccessPolicy access,
            Clock clock) {
        this.tasks = tasks;
        this.workloads = workloads;
        this.dependencies = dependencies;
        this.access = access;
        this.clock = clock;
    }

    /** In a slot if there is room. If not it joins the queue, or is refused. A blocked task that may queue always does. */
    void place(Task task, Assignee assignee, WhenFull whenFull) {
        Workload workload = workloadFor(task, assignee);
        boolean helps = task.helpers().contains(assignee.id());
        if (whenFull == WhenFull.REFUSE || ((helps || roomIn(workload) > 0) && !isBlocked(task))) {
            requireRoom(assignee, workload, helps ? 0 : 1);
            give(task, workload);
        } else if (!task.isWaitingFor(assignee.id())) {
            queue(task, workload);
        }
    }

    /** Gives each person's free slots to the first ready tasks in their queue. One person's tasks are nothing to the next, so one flush does. */
    List<TaskEvent> fill(List<Workload> people) {
        tasks.flush();
        List<TaskEvent> events = new ArrayList<>();
        for (Workload workload : people) {
            int room = workload.roomAt(slotsFilledAtLastFlush(workload.person()));
            for (Task next : room > 0 ? tasks.lockReadyInQueueOf(workload.person(), room) : List.<Task>of()) {
                give(next, workload);
                events.add(new TaskPromoted(next.id(), workload.person()));
            }
        }
        return events;
    }

    /** Takes tasks from where they were, and only then fills the slots that this frees, so none is promoted just to be moved on. */
    List<TaskEvent> moving(List<Task> chosen, Function<Task, List<TaskEvent>> change) {
        return changing(chosen, lockPeopleOf(chosen), change);
    }

    /** The same, for tasks that cease to block others. Those others are locked, so none joins a queue unnoticed meanwhile. */
    List<TaskEvent> finishing(List<Task> chosen, Function<Task, List<TaskEvent>> change) {
        List<Long> blocked = dependencies.findByBlockerIdIn(idsOf(chosen)).stream()
                .map(Dependency::taskId)
                .distinct()
                .toList();
        List<Task> affected =
                Stream.concat(chosen.stream(), tasks.lockAll(blocked).stream()).toList();
        return changing(chosen, lockPeopleOf(affected), change);
    }

    List<Workload> lockPeopleOf(List<Task> chosen) {
        return lock(chosen.stream().flatMap(Task::people));
    }

    List<Workload> lock(Stream<PersonId> people) {
        Set<UUID> ids = people.map(PersonId::value).collect(Collectors.toSet());
        return ids.isEmpty() ? List.of() : workloads.lockAll(ids);
    }

    /** A helper who becomes the assignee keeps the slot that they have. */
    void give(Task task, Workload workload) {
        if (!task.helpers().contains(workload.person())) {
            workload.noteAssignment(clock.instant());
        }
        task.assignTo(workload.person());
    }

    void giveShare(Task task, Workload helper) {
        task.addHelper(helper.person());
        if (task.isOpen()) {
            helper.noteAssignment(clock.instant());
        }
    }

    void queue(Task task, Workload workload) {
        task.waitFor(workload.person(), tasks.endOfQueue(workload.person()) + 1);
    }

    void reorder(Task task, int place) {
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

    boolean isBlocked(Task task) {
        return !task.isNew() && !dependencies.findUnmetOf(List.of(task.id())).isEmpty();
    }

    /** The lock makes two requests for the last slot take turns, and so an assignment and a loss of access. */
    Workload workloadFor(List<Task> chosen, Assignee assignee) {
        Workload workload = workloads
                .lock(assignee.id())
                .filter(Workload::isTakingWork)
                .orElseThrow(() -> TaskRefusals.assigneeInactive(assignee.name()));
        if (access.within(new TaskScope(assignee.id()), chosen).size() < chosen.size()) {
            throw TaskRefusals.cannotSee(assignee.name());
        }
        return workload;
    }

    Workload workloadFor(Task task, Assignee assignee) {
        return workloadFor(List.of(task), assignee);
    }

    /** Nothing, for someone who is inactive or cannot see the task. */
    Optional<Workload> workloadIfAble(Task task, PersonId person) {
        return workloads.lock(person).filter(workload -> workload.isTakingWork() && access.maySee(person, task));
    }

    int roomIn(Workload workload) {
        return workload.roomAt(slotsFilled(workload.person()));
    }

    long slotsFilled(PersonId person) {
        tasks.flush();
        return slotsFilledAtLastFlush(person);
    }

    void requireRoom(Assignee assignee, Workload workload, int wanted) {
        long active = slotsFilled(assignee.id());
        if (wanted > workload.roomAt(active)) {
            throw TaskRefusals.limitReached(assignee.name(), active, wanted, workload.roomAt(active));
        }
    }

    static TaskEvent placementOf(Task task, Optional<PersonId> formerHolder) {
        PersonId holder = task.holder().orElseThrow();
        PersonId takenFrom =
                formerHolder.filter(former -> !former.equals(holder)).orElse(null);
        return task.isAssignedTo(holder)
                ? new TaskAssigned(task.id(), holder, takenFrom)
                : new TaskQueued(task.id(), holder, takenFrom);
    }

    static List<Long> idsOf(List<Task> chosen) {
        return chosen.stream().map(Task::id).toList();
    }

    private List<TaskEvent> changing(List<Task> chosen, List<Workload> toFill, Function<Task, List<TaskEvent>> change) {
        List<TaskEvent> events = new ArrayList<>();
        chosen.forEach(task -> events.addAll(change.apply(task)));
        events.addAll(fill(toFill));
        return events;
    }

    private long slotsFilledAtLastFlush(PersonId person) {
        return tasks.countOpenOf(person) + tasks.countHelpedBy(person.value());
    }
}
