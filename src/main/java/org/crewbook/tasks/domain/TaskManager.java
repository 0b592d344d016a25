package org.crewbook.tasks.domain;

import static org.crewbook.tasks.domain.SlotAllocator.placementOf;

import java.time.Clock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Subject;
import org.crewbook.shared.Violation;
import org.crewbook.tasks.domain.TaskEvent.HelperAdded;
import org.crewbook.tasks.domain.TaskEvent.HelperRemoved;
import org.crewbook.tasks.domain.TaskEvent.RewardEarned;
import org.crewbook.tasks.domain.TaskEvent.TaskAssigned;
import org.crewbook.tasks.domain.TaskEvent.TaskCompleted;
import org.crewbook.tasks.domain.TaskEvent.TaskCreated;
import org.crewbook.tasks.domain.TaskEvent.TaskLeftQueue;
import org.crewbook.tasks.domain.TaskEvent.TaskQueued;
import org.crewbook.tasks.domain.TaskEvent.TaskReopened;
import org.crewbook.tasks.domain.TaskEvent.TaskUnassigned;
import org.crewbook.tasks.domain.detail.DetailRules;

/**
 * Decides who may take a task, and when it may be completed. Three things stay true: nobody is pushed past their
 * limit, nobody has a free slot beside a waiting task that is ready, and nobody holds a task that they cannot see.
 *
 * <p>Each method returns all that it made happen, to other tasks too.
 */
@DomainService
public class TaskManager {

    public static final int MOST_HELPERS = 20;

    private final TaskRepository tasks;
    private final SlotAllocator slots;
    private final Prerequisites prerequisites;
    private final ColumnLimits columns;
    private final TaskAccessPolicy access;
    private final Clock clock;

    TaskManager(
            TaskRepository tasks,
            SlotAllocator slots,
            Prerequisites prerequisites,
            ColumnLimits columns,
            TaskAccessPolicy access,
            Clock clock) {
        this.tasks = tasks;
        this.slots = slots;
        this.prerequisites = prerequisites;
        this.columns = columns;
        this.access = access;
        this.clock = clock;
    }

    /** Saves a new task: in a slot or a queue, if it is for someone. */
    public List<TaskEvent> add(Task task, Optional<Assignee> assignee, WhenFull whenFull) {
        task.requireNew();
        assignee.ifPresent(person -> slots.place(task, person, whenFull));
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
        return slots.moving(List.of(task), moved -> {
            slots.place(moved, assignee, whenFull);
            boolean stillWaits =
                    moved.waitingFor().isPresent() && moved.holder().equals(formerHolder);
            return stillWaits ? List.of() : List.of(placementOf(moved, formerHolder));
        });
    }

    /** All of them or none. */
    public List<TaskEvent> assignAll(List<Task> chosen, Assignee assignee) {
        List<Task> newToThem = chosen.stream()
                .filter(task -> !task.isAssignedTo(assignee.id()))
                .toList();
        newToThem.forEach(Task::requireOpen);
        Workload workload = slots.workloadFor(newToThem, assignee);
        long wanted = newToThem.stream()
                .filter(task -> !task.helpers().contains(assignee.id()))
                .count();
        slots.requireRoom(assignee, workload, (int) wanted);
        return slots.moving(newToThem, task -> {
            Optional<PersonId> formerHolder = task.holder();
            slots.give(task, workload);
            return List.of(placementOf(task, formerHolder));
        });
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
        List<Task> held =
                chosen.stream().filter(task -> task.holder().isPresent()).toList();
        return slots.moving(held, task -> List.of(takeFrom(task, task.holder().orElseThrow())));
    }

    /** A helper needs a free slot: they cannot queue. */
    public List<TaskEvent> addHelper(Task task, Assignee helper) {
        if (task.helpers().contains(helper.id())) {
            return List.of();
        }
        task.requireOpen();
        if (task.holder().equals(Optional.of(helper.id()))) {
            throw Violation.of("TASK.HELPER_HOLDS_IT")
                    .about(Subject.ASSIGNEE)
                    .with("name", helper.name())
                    .refusal();
        }
        DetailRules.requireRoomFor("helperId", task.helpers().size(), MOST_HELPERS);
        Workload workload = slots.workloadFor(task, helper);
        slots.requireRoom(helper, workload, 1);
        slots.giveShare(task, workload);
        return List.of(new HelperAdded(task.id(), helper.id()));
    }

    public List<TaskEvent> removeHelper(List<Task> chosen, PersonId helper) {
        List<Task> helped =
                chosen.stream().filter(task -> task.helpers().contains(helper)).toList();
        return slots.moving(helped, task -> List.of(takeFrom(task, helper)));
    }

    /** Takes each task from those of its holder and helpers who cannot see it. */
    public List<TaskEvent> takeFromOutsiders(List<Task> chosen) {
        Map<Task, List<PersonId>> outsiders = new LinkedHashMap<>();
        for (List<Task> ofOneProject :
                chosen.stream().collect(Collectors.groupingBy(Task::projectId)).values()) {
            Set<PersonId> people = ofOneProject.stream().flatMap(Task::people).collect(Collectors.toSet());
            Set<PersonId> insiders = access.whoMaySee(ofOneProject.get(0), people);
            ofOneProject.forEach(task -> outsiders.put(
                    task,
                    task.people().filter(person -> !insiders.contains(person)).toList()));
        }
        outsiders.values().removeIf(List::isEmpty);
        return slots.moving(
                List.copyOf(outsiders.keySet()),
                task -> outsiders.getOrDefault(task, List.of()).stream()
                        .map(person -> takeFrom(task, person))
                        .toList());
    }

    public List<TaskEvent> complete(Task task) {
        return completeAll(List.of(task));
    }

    /** Their blockers and subtasks must be done, or among them. A task that is done before its turn came was never anyone's. */
    public List<TaskEvent> completeAll(List<Task> chosen) {
        List<Task> open = chosen.stream().filter(Task::isOpen).toList();
        prerequisites.requireMet(open);
        return slots.finishing(open, task -> {
            task.waitingFor().ifPresent(person -> task.unassign());
            task.complete(clock.instant());
            List<TaskEvent> events = new ArrayList<>(List.of(new TaskCompleted(task.id())));
            task.reward()
                    .ifPresent(reward -> events.add(new RewardEarned(task.id(), reward, access.rewardNoteOf(task))));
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
        if (!access.maySee(doer.id(), task)) {
            throw TaskRefusals.cannotSee(doer.name());
        }
        List<TaskEvent> completion = complete(task);
        task.assignTo(doer.id());
        return Stream.concat(Stream.of(new TaskAssigned(task.id(), doer.id(), null)), completion.stream())
                .toList();
    }

    /** Puts things back as they were: whatever came out of a queue into a freed slot returns to its front. */
    public List<TaskEvent> undoCompletion(
            Task task, Optional<PersonId> formerHolder, List<Task> promoted, Function<PersonId, Assignee> assignees) {
        if (task.isOpen()) {
            return List.of();
        }
        prerequisites.requireParentOpen(task);
        List<TaskEvent> events = new ArrayList<>(task.assignee().equals(formerHolder) ? List.of() : unassign(task));
        formerHolder.ifPresent(task::assignTo);
        List<Workload> people = slots.lockPeopleOf(List.of(task));
        for (Workload workload : people) {
            promoted.stream()
                    .filter(next -> next.isOpen() && next.isAssignedTo(workload.person()))
                    .filter(next -> workload.isTakingWork() && slots.roomIn(workload) == 0)
                    .findFirst()
                    .ifPresent(next -> {
                        slots.queue(next, workload);
                        events.add(new TaskQueued(next.id(), workload.person(), null));
                        slots.reorder(next, 1);
                    });
        }
        events.addAll(reopen(task, assignees, WhenFull.QUEUE));
        events.addAll(slots.fill(people));
        return events;
    }

    /** A completed task keeps its assignee and helpers, so reopening it takes a slot of each again. A helper who is gone is let go. */
    public List<TaskEvent> reopen(Task task, Function<PersonId, Assignee> assignees, WhenFull whenFull) {
        if (task.isOpen()) {
            return List.of();
        }
        prerequisites.requireParentOpen(task);
        List<TaskEvent> events = new ArrayList<>(List.of(new TaskReopened(task.id())));
        for (PersonId helper : task.helpers()) {
            slots.workloadIfAble(task, helper)
                    .ifPresentOrElse(
                            workload -> slots.requireRoom(assignees.apply(helper), workload, 1),
                            () -> events.add(takeFrom(task, helper)));
        }
        task.assignee().map(assignees).ifPresent(assignee -> {
            Workload workload = slots.workloadFor(task, assignee);
            if (whenFull == WhenFull.QUEUE && (slots.roomIn(workload) == 0 || slots.isBlocked(task))) {
                slots.queue(task, workload);
                events.add(new TaskQueued(task.id(), assignee.id(), null));
            } else {
                slots.requireRoom(assignee, workload, 1);
            }
        });
        columns.readmit(task);
        task.reopen();
        return events;
    }

    /** Needs nobody's slot, as it first takes the task from its assignee and helpers. */
    public List<TaskEvent> reopenUnassigned(Task task, Function<PersonId, Assignee> assignees) {
        if (task.isOpen()) {
            return List.of();
        }
        List<TaskEvent> events = new ArrayList<>();
        task.people().toList().forEach(person -> events.add(takeFrom(task, person)));
        events.addAll(reopen(task, assignees, WhenFull.REFUSE));
        return events;
    }

    /** Moves a waiting task to a place in its queue, counted from 1. A place past the end is the end. */
    public void reorder(Task task, int place) {
        slots.reorder(task, place);
    }

    List<TaskEvent> fill(List<Workload> people) {
        return slots.fill(people);
    }

    long openTasksOf(PersonId person) {
        return slots.slotsFilled(person);
    }

    private static TaskEvent takeFrom(Task task, PersonId person) {
        if (task.helpers().contains(person)) {
            task.dropHelper(person);
            return new HelperRemoved(task.id(), person);
        }
        boolean hadSlot = task.assignee().isPresent();
        task.unassign();
        return hadSlot ? new TaskUnassigned(task.id(), person) : new TaskLeftQueue(task.id(), person);
    }
}
