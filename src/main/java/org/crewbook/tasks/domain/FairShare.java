package org.crewbook.tasks.domain;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.PersonId;

/** Finds who has the most room. Among equals it is whoever has gone longest without being given a task. */
@DomainService
public class FairShare {

    private final TaskRepository tasks;
    private final WorkloadRepository workloads;

    public FairShare(TaskRepository tasks, WorkloadRepository workloads) {
        this.tasks = tasks;
        this.workloads = workloads;
    }

    /** The slot that the task already has counts as room, so asking again does not pass it round. */
    public PersonId roomiestFor(Task task) {
        task.requireOpen();
        List<Workload> everyone = workloads.lockEveryone();
        Map<PersonId, Long> open = new HashMap<>();
        tasks.countOpenOfEveryone()
                .forEach(
                        count -> open.put(count.person(), count.tasks() - (task.isAssignedTo(count.person()) ? 1 : 0)));
        ToIntFunction<Workload> room = workload -> workload.roomAt(open.getOrDefault(workload.person(), 0L));
        return everyone.stream()
                .filter(workload -> workload.isTakingWork() && room.applyAsInt(workload) > 0)
                .min(Comparator.comparingInt(room)
                        .reversed()
                        .thenComparing(workload -> !task.isAssignedTo(workload.person()))
                        .thenComparing(Workload::lastAssignedAt))
                .map(Workload::person)
                .orElseThrow(TaskRefusals::nobodyHasRoom);
    }
}
