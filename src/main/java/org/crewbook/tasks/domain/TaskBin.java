package org.crewbook.tasks.domain;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crewbook.shared.Actor;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.domain.TaskEvent.HelperRemoved;
import org.crewbook.tasks.domain.TaskEvent.RewardReleased;
import org.crewbook.tasks.domain.TaskEvent.TaskDeleted;
import org.crewbook.tasks.domain.TaskEvent.TaskRestored;

/** A deleted task lies in the bin with its subtasks. There it takes no slot and blocks nothing, and it comes back only as far as there is room. */
@DomainService
public class TaskBin {

    private final SlotAllocator slots;
    private final TaskTree tree;
    private final Prerequisites prerequisites;
    private final ColumnLimits columns;
    private final TaskAccessPolicy access;
    private final Clock clock;

    TaskBin(
            SlotAllocator slots,
            TaskTree tree,
            Prerequisites prerequisites,
            ColumnLimits columns,
            TaskAccessPolicy access,
            Clock clock) {
        this.slots = slots;
        this.tree = tree;
        this.prerequisites = prerequisites;
        this.columns = columns;
        this.access = access;
        this.clock = clock;
    }

    /** Nobody can earn the reward of a task that is deleted, so that is released. A completed task keeps who did it. */
    public List<TaskEvent> deleteAll(List<Task> chosen, Actor actor) {
        List<Task> family = tree.lockWithSubtasks(chosen);
        family.forEach(task -> access.requireMayDelete(actor, task));
        Instant now = clock.instant();
        return slots.finishing(family, task -> {
            List<TaskEvent> events = new ArrayList<>(
                    List.of(new TaskDeleted(task.id(), task.holder().orElse(null))));
            task.reward()
                    .ifPresent(reward -> events.add(new RewardReleased(task.id(), reward, access.rewardNoteOf(task))));
            PersonId assignee = task.assignee().filter(person -> task.isOpen()).orElse(null);
            task.noteDeletion(
                    new Deletion(now, actor.id(), assignee, task.waitingFor().orElse(null)));
            if (task.isOpen()) {
                task.unassign();
            }
            return events;
        });
    }

    /**
     * Brings a task back with the subtasks that were deleted with it. Each returns to whoever had it: into a slot, or
     * else to the front of their queue. A helper who has no room is let go.
     */
    public List<TaskEvent> restore(Task task) {
        Optional<Instant> moment = task.deletion().map(Deletion::deletedAt);
        Map<Task, Deletion> family = new LinkedHashMap<>();
        tree.lockFamilies(List.of(task))
                .forEach(member -> member.deletion()
                        .filter(deletion -> moment.equals(Optional.of(deletion.deletedAt())))
                        .ifPresent(deletion -> family.put(member, deletion)));
        List<TaskEvent> events = new ArrayList<>();
        family.keySet().forEach(member -> events.addAll(takeOut(member)));
        family.forEach((member, deletion) -> deletion.lastHolder()
                .flatMap(holder -> slots.workloadIfAble(member, holder))
                .ifPresent(workload -> events.add(handBack(member, workload, deletion.lastAssigneeId() != null))));
        return events;
    }

    /** It stands alone if its parent is still in the bin, or was completed without it. */
    private List<TaskEvent> takeOut(Task task) {
        List<TaskEvent> events = new ArrayList<>(List.of(new TaskRestored(task.id())));
        prerequisites
                .lockParentOf(task)
                .filter(parent -> parent.deletion().isPresent() || (task.isOpen() && !parent.isOpen()))
                .ifPresent(parent -> task.moveTo(task.position().under(null)));
        if (task.isOpen()) {
            for (PersonId helper : task.helpers()) {
                if (slots.workloadIfAble(task, helper)
                        .filter(workload -> slots.roomIn(workload) > 0)
                        .isEmpty()) {
                    task.dropHelper(helper);
                    events.add(new HelperRemoved(task.id(), helper));
                }
            }
            columns.readmit(task);
        }
        task.noteDeletion(null);
        return events;
    }

    private TaskEvent handBack(Task task, Workload workload, boolean hadSlot) {
        if (slots.roomIn(workload) > 0 && (hadSlot || !slots.isBlocked(task))) {
            slots.give(task, workload);
        } else {
            slots.queue(task, workload);
            if (hadSlot) {
                slots.reorder(task, 1);
            }
        }
        return SlotAllocator.placementOf(task, Optional.empty());
    }
}
