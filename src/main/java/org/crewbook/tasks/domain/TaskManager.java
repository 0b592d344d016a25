package org.crewbook.tasks.domain;

import java.util.function.Function;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.PersonId;

/** Decides who may take a task. Every way of filling one of a person's slots comes through here. */
@DomainService
public class TaskManager {

    private final Tasks tasks;
    private final Workloads workloads;

    public TaskManager(Tasks tasks, Workloads workloads) {
        this.tasks = tasks;
        this.workloads = workloads;
    }

    public void assign(Task task, Assignee assignee) {
        if (task.isAssignedTo(assignee.id())) {
            return;
        }
        task.requireOpen();
        requireRoom(assignee);
        task.assignTo(assignee.id());
    }

    public void unassign(Task task) {
        task.unassign();
    }

    /** A completed task keeps its assignee, so reopening it fills one of their slots again. */
    public void reopen(Task task, Function<PersonId, Assignee> assignees) {
        if (task.isOpen()) {
            return;
        }
        task.assignee().map(assignees).ifPresent(this::requireRoom);
        task.reopen();
    }

    public void reopenUnassigned(Task task) {
        if (!task.isOpen()) {
            task.unassign();
            task.reopen();
        }
    }

    /** Takes every task from someone who is leaving, and sees to it that they are given no more. */
    public void release(PersonId person) {
        // Tasks are locked before workloads everywhere. The second look finds any assigned in between.
        tasks.lockAllOf(person);
        workloads.lock(person.value()).ifPresent(workloads::delete);
        tasks.lockAllOf(person).forEach(Task::unassign);
    }

    private void requireRoom(Assignee assignee) {
        assignee.requireActive();
        // The lock makes two requests for the last slot take turns.
        Workload workload =
                workloads.lock(assignee.id().value()).orElseThrow(() -> TaskRefusals.assigneeInactive(assignee.name()));
        long active = tasks.countOpenOf(assignee.id());
        if (workload.isFullAt(active)) {
            throw TaskRefusals.limitReached(assignee.name(), active);
        }
    }
}
