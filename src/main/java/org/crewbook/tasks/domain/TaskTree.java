package org.crewbook.tasks.domain;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Violation;
import org.crewbook.tasks.domain.TaskEvent.ParentChanged;
import org.crewbook.tasks.domain.TaskEvent.ProjectChanged;
import org.crewbook.tasks.domain.detail.DetailRules;
import org.crewbook.tasks.domain.project.Project;

/** Puts tasks into projects and under one another. A subtask is in its parent's project, at most three deep, and open only under an open parent. */
@DomainService
public class TaskTree {

    public static final int DEEPEST = 3;
    public static final int MOST_SUBTASKS = 200;

    private final TaskRepository tasks;
    private final SlotAllocator slots;
    private final Prerequisites prerequisites;
    private final TaskAccessPolicy access;

    TaskTree(TaskRepository tasks, SlotAllocator slots, Prerequisites prerequisites, TaskAccessPolicy access) {
        this.tasks = tasks;
        this.slots = slots;
        this.prerequisites = prerequisites;
        this.access = access;
    }

    /** For a new task too. Its subtasks go with it, and whoever holds one of them must be able to see the project. */
    public List<TaskEvent> place(
            Task task, Optional<Project> project, Optional<Task> parent, Function<PersonId, Assignee> assignees) {
        Optional<UUID> projectId = project.map(Project::id);
        Long parentId = parent.map(Task::id).orElse(null);
        boolean changesProject = !projectId.equals(task.projectId());
        boolean changesParent = !Objects.equals(parentId, task.position().parentId());
        if (parent.filter(above -> !above.projectId().equals(projectId)).isPresent()) {
            throw Violation.of("TASK.SUBTASK_PROJECT")
                    .at("projectId")
                    .with("title", task.title())
                    .refusal();
        }
        if (!changesProject && !changesParent) {
            return List.of();
        }
        List<List<Task>> levels = task.isNew() ? List.of(List.of(task)) : lockLevels(List.of(task));
        List<Task> family = levels.stream().flatMap(List::stream).toList();
        parent.filter(above -> changesParent).ifPresent(above -> requireFits(task, levels.size(), above));
        if (changesProject || task.isNew()) {
            project.ifPresent(next -> requireWelcome(family, next, assignees));
        }
        List<TaskEvent> events = new ArrayList<>(changesProject ? move(family, project) : List.of());
        task.moveTo(task.position().under(parentId));
        if (changesParent && !task.isNew()) {
            events.add(new ParentChanged(task.id(), parentId));
        }
        return events;
    }

    /** The tasks and all that are below them, but for those in the bin. */
    public List<Task> lockWithSubtasks(List<Task> chosen) {
        return lockFamilies(chosen).stream()
                .filter(task -> task.deletion().isEmpty())
                .toList();
    }

    public Set<Long> idsBelow(List<Task> chosen) {
        return lockLevels(chosen).stream()
                .skip(1)
                .flatMap(List::stream)
                .map(Task::id)
                .collect(Collectors.toSet());
    }

    /** Parents come before their subtasks, unless both were chosen. */
    List<Task> lockFamilies(List<Task> chosen) {
        return lockLevels(chosen).stream().flatMap(List::stream).distinct().toList();
    }

    private List<List<Task>> lockLevels(List<Task> top) {
        return Stream.iterate(
                        top,
                        level -> !level.isEmpty(),
                        level -> tasks.lockAll(tasks.findSubtaskIdsOf(SlotAllocator.idsOf(level))))
                .toList();
    }

    private void requireFits(Task task, int levels, Task parent) {
        if (!task.isNew()) {
            prerequisites.requireNoCycle(parent, task, "parentId");
        }
        if (task.isOpen() && !parent.isOpen()) {
            throw TaskRefusals.about("TASK.PARENT_COMPLETED", parent);
        }
        long above = Stream.iterate(
                        Optional.of(parent), Optional::isPresent, next -> next.flatMap(prerequisites::lockParentOf))
                .count();
        if (above - 1 + levels > DEEPEST) {
            throw Violation.of("TASK.TOO_DEEP")
                    .at("parentId")
                    .with("maximum", DEEPEST)
                    .refusal();
        }
        DetailRules.requireRoomFor(
                "parentId", tasks.findSubtaskIdsOf(List.of(parent.id())).size(), MOST_SUBTASKS);
    }

    private void requireWelcome(List<Task> family, Project project, Function<PersonId, Assignee> assignees) {
        project.requireNotArchived();
        List<Task> open = family.stream()
                .filter(task -> task.isOpen() && task.deletion().isEmpty())
                .toList();
        List<PersonId> people =
                slots.lockPeopleOf(open).stream().map(Workload::person).toList();
        Set<PersonId> insiders = access.whoMaySee(project, people);
        people.stream().filter(person -> !insiders.contains(person)).findFirst().ifPresent(outsider -> {
            throw Violation.of(TaskRefusals.ASSIGNEE_CANNOT_SEE)
                    .at("projectId")
                    .with("name", assignees.apply(outsider).name())
                    .refusal();
        });
    }

    /** What was deleted in a private project stays in that project's bin. */
    private List<TaskEvent> move(List<Task> all, Optional<Project> project) {
        boolean fromPrivate =
                access.projectOf(all.get(0)).filter(Project::isPrivate).isPresent();
        List<Task> family = all.stream()
                .filter(task -> !fromPrivate || task.deletion().isEmpty())
                .toList();
        if (family.size() < all.size()) {
            Set<Long> leaving = Set.copyOf(SlotAllocator.idsOf(family));
            all.stream()
                    .filter(task -> task.deletion().isPresent()
                            && leaving.contains(task.position().parentId()))
                    .forEach(task -> task.moveTo(task.position().under(null)));
        }
        family.forEach(task -> task.moveTo(new Position(
                project.map(Project::id).orElse(null), null, task.position().parentId())));
        return family.stream()
                .filter(task -> !task.isNew())
                .<TaskEvent>map(task ->
                        new ProjectChanged(task.id(), project.map(Project::name).orElse(""), fromPrivate))
                .toList();
    }
}
