package org.crewbook.tasks.application;

import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.query.TaskFacts;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskAccessPolicy;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.TaskRepository;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.WorkloadRepository;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Loads tasks to be changed, as far as a scope reaches. It first locks the workloads that may be needed, all at once and in order. */
@Component
@Transactional(propagation = Propagation.MANDATORY)
public class TaskLocks {

    private final TaskRepository tasks;
    private final WorkloadRepository workloads;
    private final TaskFacts facts;
    private final TaskAccessPolicy policy;

    TaskLocks(TaskRepository tasks, WorkloadRepository workloads, TaskFacts facts, TaskAccessPolicy policy) {
        this.tasks = tasks;
        this.workloads = workloads;
        this.facts = facts;
        this.policy = policy;
    }

    public Task lock(Actor actor, long id) {
        return lock(actor, id, null);
    }

    public Task lock(Actor actor, long id, @Nullable PersonId nextHolder) {
        return among(lockAll(TaskScope.of(actor), List.of(id), nextHolder), id);
    }

    /** Those of them that exist, and are not in the bin. */
    public List<Task> lockAll(TaskScope scope, Collection<Long> ids, @Nullable PersonId nextHolder) {
        return lockAny(scope, ids, nextHolder).stream()
                .filter(task -> task.deletion().isEmpty())
                .toList();
    }

    /** In the bin or not. */
    public List<Task> lockAny(TaskScope scope, Collection<Long> ids, @Nullable PersonId nextHolder) {
        List<UUID> people = Stream.concat(
                        ids.isEmpty() ? Stream.empty() : facts.peopleAround(ids).stream(),
                        Stream.ofNullable(nextHolder).map(PersonId::value))
                .toList();
        if (!people.isEmpty()) {
            workloads.lockAll(people);
        }
        return ids.isEmpty() ? List.of() : policy.within(scope, tasks.lockAll(ids));
    }

    /** For a use case that chooses among everyone. */
    public Task lockWithEveryone(Actor actor, long id) {
        workloads.lockEveryone();
        return lock(actor, id);
    }

    public static Task among(List<Task> locked, long id) {
        return locked.stream().filter(task -> task.id() == id).findFirst().orElseThrow(TaskRefusals::notFound);
    }
}
