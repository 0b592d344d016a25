package org.crewbook.tasks.application;

import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.TaskRepository;
import org.crewbook.tasks.domain.WorkloadRepository;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Loads tasks to be changed. It first locks the workloads that may be needed, all at once and in order. */
@Component
@Transactional(propagation = Propagation.MANDATORY)
public class TaskLocks {

    private final TaskRepository tasks;
    private final WorkloadRepository workloads;
    private final TaskQueries queries;

    TaskLocks(TaskRepository tasks, WorkloadRepository workloads, TaskQueries queries) {
        this.tasks = tasks;
        this.workloads = workloads;
        this.queries = queries;
    }

    public Task lock(long id) {
        return lock(id, null);
    }

    public Task lock(long id, @Nullable PersonId nextHolder) {
        return lockAll(List.of(id), nextHolder).stream().findFirst().orElseThrow(TaskRefusals::notFound);
    }

    /** Those of them that exist. */
    public List<Task> lockAll(Collection<Long> ids, @Nullable PersonId nextHolder) {
        List<UUID> holders = Stream.concat(
                        queries.holdersOf(ids).stream(),
                        Stream.ofNullable(nextHolder).map(PersonId::value))
                .toList();
        if (!holders.isEmpty()) {
            workloads.lockAll(holders);
        }
        return tasks.lockAll(ids);
    }

    /** For a use case that chooses among everyone. */
    public Task lockWithEveryone(long id) {
        workloads.lockEveryone();
        return lock(id);
    }
}
