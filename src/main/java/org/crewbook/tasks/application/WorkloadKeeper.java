package org.crewbook.tasks.application;

import org.crewbook.people.PersonAdded;
import org.crewbook.people.PersonRemoved;
import org.crewbook.tasks.domain.TaskManager;
import org.crewbook.tasks.domain.Workload;
import org.crewbook.tasks.domain.Workloads;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Keeps workloads in step with the roster, in the transaction that changes it. */
@Component
class WorkloadKeeper {

    private final Workloads workloads;
    private final TaskManager taskManager;

    WorkloadKeeper(Workloads workloads, TaskManager taskManager) {
        this.workloads = workloads;
        this.taskManager = taskManager;
    }

    @EventListener
    void on(PersonAdded added) {
        workloads.save(new Workload(added.id()));
    }

    @EventListener
    void on(PersonRemoved removed) {
        taskManager.release(removed.id());
    }
}
