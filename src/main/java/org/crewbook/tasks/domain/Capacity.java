package org.crewbook.tasks.domain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crewbook.shared.DomainService;

/** Changes how much work people can take, and has the {@link TaskManager} move the tasks that this affects. */
@DomainService
public class Capacity {

    private final Tasks tasks;
    private final Workloads workloads;
    private final TaskManager taskManager;

    public Capacity(Tasks tasks, Workloads workloads, TaskManager taskManager) {
        this.tasks = tasks;
        this.workloads = workloads;
        this.taskManager = taskManager;
    }

    /** A lower limit takes nothing away; a higher one draws on the queue. With none of their own, the usual holds. */
    public List<TaskEvent> limit(Workload workload, Optional<Limit> own, Limit usual) {
        workload.limitTo(own.orElse(usual), own.isPresent(), tasks.countOpenOf(workload.person()));
        return taskManager.fill(workload);
    }

    public List<TaskEvent> changeUsualLimit(Limit usual) {
        List<Workload> affected = workloads.lockEveryone().stream()
                .filter(workload -> !workload.hasOwnLimit() && workload.limit() != usual.tasks())
                .toList();
        List<TaskEvent> events = new ArrayList<>();
        affected.forEach(workload -> events.addAll(limit(workload, Optional.empty(), usual)));
        return events;
    }

    /** Someone who is deactivated keeps their tasks, but their queue is emptied and they are given no more. */
    public List<TaskEvent> pause(Workload workload) {
        workload.pause();
        return taskManager.inTurn(tasks.lockQueueOf(workload.person(), Integer.MAX_VALUE), taskManager::unassign);
    }

    /** Someone who leaves gives up every task, completed ones too. */
    public List<TaskEvent> release(Workload workload) {
        List<TaskEvent> events = new ArrayList<>(pause(workload));
        workloads.delete(workload);
        events.addAll(taskManager.inTurn(tasks.lockAllOf(workload.person()), taskManager::unassign));
        return events;
    }
}
