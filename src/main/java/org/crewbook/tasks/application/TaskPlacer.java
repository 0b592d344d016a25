package org.crewbook.tasks.application;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Folding;
import org.crewbook.tasks.application.project.ProjectService;
import org.crewbook.tasks.domain.Safeguard;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskAccessPolicy;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskTree;
import org.crewbook.tasks.domain.Workflow;
import org.crewbook.tasks.domain.project.Project;
import org.crewbook.tasks.domain.project.ProjectColumn;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Finds the project, parent and column that a {@link TaskPlacement} names, and has the domain put a locked task there. */
@Component
@Transactional(propagation = Propagation.MANDATORY)
class TaskPlacer {

    /** Where a task is to stand. */
    record Place(Optional<Project> project, Optional<Task> parent) {

        boolean isInOtherProjectThan(Task task) {
            return !project.map(Project::id).equals(task.projectId());
        }
    }

    private final TaskTree tree;
    private final Workflow workflow;
    private final TaskAccessPolicy policy;
    private final TaskSafeguards safeguards;
    private final TaskLocks locks;
    private final ProjectService projects;
    private final Assignees assignees;

    TaskPlacer(
            TaskTree tree,
            Workflow workflow,
            TaskAccessPolicy policy,
            TaskSafeguards safeguards,
            TaskLocks locks,
            ProjectService projects,
            Assignees assignees) {
        this.tree = tree;
        this.workflow = workflow;
        this.policy = policy;
        this.safeguards = safeguards;
        this.locks = locks;
        this.projects = projects;
        this.assignees = assignees;
    }

    /** A private task leaves its project only for one that is asked for and exists, so that no slip publishes it. */
    Place find(Actor actor, Task task, TaskPlacement wanted) {
        Long parentId = wanted.parentId().appliedTo(task.position().parentId());
        Optional<Task> parent = Optional.ofNullable(parentId).map(id -> locks.lock(actor, id));
        if (parent.isPresent()
                && !Objects.equals(parentId, task.position().parentId())
                && !wanted.namesProject()
                && !isPrivate(task)) {
            return new Place(policy.projectOf(parent.get()), parent);
        }
        Optional<Project> current = policy.projectOf(task).or(() -> parent.flatMap(policy::projectOf));
        if (wanted.projectId().value() != null || (wanted.projectId().given() && !wanted.namesProject())) {
            return new Place(
                    Optional.ofNullable(wanted.projectId().value()).map(id -> projects.require(actor, id)), parent);
        }
        if (!wanted.project().given()) {
            return new Place(current, parent);
        }
        return new Place(
                Fields.given(TaskPlacement.PROJECT.accept(wanted.project().value()))
                        .map(name -> current.filter(
                                        same -> Folding.of(same.name()).equals(Folding.of(name)))
                                .orElseGet(() -> isPrivate(task)
                                        ? projects.requireNamed(actor, name)
                                        : projects.findOrCreate(actor, name))),
                parent);
    }

    /** Moving a task out of its project, or out of sight, needs the right to delete it. */
    List<TaskEvent> put(Actor actor, Task task, Place place) {
        if (!task.isNew() && place.isInOtherProjectThan(task)) {
            List<Task> family = tree.lockWithSubtasks(List.of(task));
            family.forEach(moved -> policy.requireMayDelete(actor, moved));
            place.project()
                    .filter(Project::isPrivate)
                    .ifPresent(hidden -> safeguards.require(actor, Safeguard.Intent.DELETE, family));
        }
        return tree.place(task, place.project(), place.parent(), assignees::require);
    }

    List<Task> withoutTheirSubtasks(List<Task> chosen) {
        Set<Long> below = tree.idsBelow(chosen);
        return chosen.stream().filter(task -> !below.contains(task.id())).toList();
    }

    List<TaskEvent> putInColumn(Actor actor, Task task, @Nullable UUID columnId) {
        if (columnId == null) {
            return List.of();
        }
        ProjectColumn column = workflow.columnFor(task, columnId);
        if (column.done() == task.isOpen()) {
            safeguards.require(actor, column.done() ? Safeguard.Intent.COMPLETE : Safeguard.Intent.MOVE, task);
        }
        return workflow.move(task, column, assignees::require);
    }

    private boolean isPrivate(Task task) {
        return policy.projectOf(task).filter(Project::isPrivate).isPresent();
    }
}
