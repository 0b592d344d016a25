package org.crewbook.tasks.domain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.PersonId;

/** Changes how much work people can take, and has the {@link TaskManager} move the tasks that this affects. */
@DomainService
public class Capacity {

    private final TaskRepository tasks;
    private final WorkloadRepository workloads;
    private final TaskManager taskManager;

    public Capacity(TaskRepository tasks, WorkloadRepository workloads, TaskManager taskManager) {
        this.tasks = tasks;
        this.workloads = workloads;
        this.taskManager = taskManager;
    }

    /** A lower limit takes nothing away; a higher one draws on the queue. With none of their own, the usual holds. */
    public List<TaskEvent> limit(Workload workload, Optional<Limit> own, Limit usual) {
        workload.limitTo(own.orElse(usual), own.isPresent(), taskManager.openTasksOf(workload.person()));
        return taskManager.fill(List.of(workload));
    }

    public List<TaskEvent> changeUsualLimit(Limit usual) {
        List<Workload> affected = workloads.lockEveryone().stream()
                .filter(workload -> !workload.hasOwnLimit() && workload.limit() != usual.tasks())
                .toList();
        Map<PersonId, Long> open = tasks.countFilledSlotsOfEveryone();
        Set<PersonId> waiting = tasks.countWaitingOfEveryone().stream()
                .map(TaskRepository.OpenCount::person)
                .collect(Collectors.toSet());
        affected.forEach(workload -> workload.limitTo(usual, false, open.getOrDefault(workload.person(), 0L)));
        return taskManager.fill(affected.stream()
                .filter(workload -> waiting.contains(workload.person()))
                .toList());
    }

    /** Someone who is deactivated keeps their tasks, but their queue is emptied and they are given no more. */
    public List<TaskEvent> pause(Workload workload) {
        workload.pause();
        tasks.flush();
        return taskManager.unassignAll(tasks.lockQueueOf(workload.person(), Integer.MAX_VALUE));
    }

    /** Someone who leaves gives up every task, completed ones too. */
    public List<TaskEvent> release(Workload workload) {
        List<TaskEvent> events = new ArrayList<>(pause(workload));
        workloads.delete(workload);
        events.addAll(taskManager.unassignAll(tasks.lockAllOf(workload.person())));
        events.addAll(
                taskManager.removeHelper(tasks.lockHelpedBy(workload.person().value()), workload.person()));
        return events;
    }
}
