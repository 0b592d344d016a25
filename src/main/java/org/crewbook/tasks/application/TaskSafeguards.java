package org.crewbook.tasks.application;

import java.util.List;
import java.util.function.Predicate;
import org.crewbook.shared.Actor;
import org.crewbook.tasks.application.query.TaskFacts;
import org.crewbook.tasks.domain.Safeguard;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskAccessPolicy;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.TaskRepository;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** Refuses what a task's {@link Safeguard} does not let an actor do, and tells a page which buttons would be refused. */
@Component
public class TaskSafeguards {

    private final TaskFacts facts;
    private final TaskRepository tasks;
    private final TaskAccessPolicy policy;

    TaskSafeguards(TaskFacts facts, TaskRepository tasks, TaskAccessPolicy policy) {
        this.facts = facts;
        this.tasks = tasks;
        this.policy = policy;
    }

    /** For a task that the actor can see. */
    @Transactional(readOnly = true)
    public Predicate<Safeguard.Intent> allowing(Actor actor, long id) {
        List<Safeguard> safeguards = facts.safeguardsOf(List.of(id));
        boolean mayDelete = actor.isAdmin()
                || tasks.findById(id)
                        .filter(task -> policy.mayDelete(actor, task))
                        .isPresent();
        return intent -> (mayDelete || intent != Safeguard.Intent.DELETE)
                && safeguards.stream().allMatch(safeguard -> safeguard.allows(actor, intent));
    }

    /** For a page that asks before it deletes a task which the actor can see. */
    @Transactional(readOnly = true)
    public void requireMayDelete(Actor actor, long id) {
        Task task = tasks.findById(id).orElseThrow(TaskRefusals::notFound);
        require(actor, Safeguard.Intent.DELETE, task);
        policy.requireMayDelete(actor, task);
    }

    void require(Actor actor, Safeguard.Intent intent, Task task) {
        require(actor, intent, List.of(task));
    }

    void require(Actor actor, Safeguard.Intent intent, List<Task> chosen) {
        facts.safeguardsOf(chosen.stream().map(Task::id).toList())
                .forEach(safeguard -> safeguard.require(actor, intent));
    }
}
