package org.crewbook.tasks.domain;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.PersonId;

/** Finds who has the most room, of those who can see a task and are not away. Among equals it is whoever has gone longest without being given a task. */
@DomainService
public class FairShare {

    private final TaskRepository tasks;
    private final WorkloadRepository workloads;
    private final TaskAccessPolicy access;

    public FairShare(TaskRepository tasks, WorkloadRepository workloads, TaskAccessPolicy access) {
        this.tasks = tasks;
        this.workloads = workloads;
        this.access = access;
    }

    /** The slot that the task already has counts as room, so asking again does not pass it round. */
    public PersonId roomiestFor(Task task, Set<PersonId> away) {
        task.requireOpen();
        List<Workload> everyone = workloads.lockEveryone();
        Map<PersonId, Long> open = tasks.countFilledSlotsOfEveryone();
        Stream.concat(task.assignee().stream(), task.helpers().stream())
                .forEach(person -> open.merge(person, -1L, Long::sum));
        Set<PersonId> insiders =
                access.whoMaySee(task, everyone.stream().map(Workload::person).toList());
        ToIntFunction<Workload> room = workload -> workload.roomAt(open.getOrDefault(workload.person(), 0L));
        return everyone.stream()
                .filter(workload -> workload.isTakingWork() && room.applyAsInt(workload) > 0)
                .filter(workload -> insiders.contains(workload.person()) && !away.contains(workload.person()))
                .min(Comparator.comparingInt(room)
                        .reversed()
                        .thenComparing(workload -> !task.isAssignedTo(workload.person()))
                        .thenComparing(Workload::lastAssignedAt))
                .map(Workload::person)
                .orElseThrow(TaskRefusals::nobodyHasRoom);
    }
}
