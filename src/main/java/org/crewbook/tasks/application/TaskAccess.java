package org.crewbook.tasks.application;

import java.util.List;
import org.crewbook.shared.Actor;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.domain.Safeguard;
import org.crewbook.tasks.domain.Task;
import org.springframework.stereotype.Component;

/** Refuses what a locked task's {@link Safeguard} does not let an actor do. */
@Component
class TaskAccess {

    private final TaskQueries queries;

    TaskAccess(TaskQueries queries) {
        this.queries = queries;
    }

    void require(Actor actor, Safeguard.Intent intent, Task task) {
        require(actor, intent, List.of(task));
    }

    void require(Actor actor, Safeguard.Intent intent, List<Task> tasks) {
        queries.safeguardsOf(tasks.stream().map(Task::id).toList())
                .forEach(safeguard -> safeguard.require(actor, intent));
    }
}
