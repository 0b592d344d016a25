package org.crewbook.tasks.domain;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.Violation;
import org.crewbook.tasks.domain.TaskEvent.BlockerAdded;
import org.crewbook.tasks.domain.TaskEvent.BlockerRemoved;
import org.crewbook.tasks.domain.detail.DetailRules;
import org.crewbook.tasks.domain.project.ProjectRepository;

/** A task waits for its blockers and for its subtasks. None may come to wait for itself, by any chain of the two. */
@DomainService
public class Prerequisites {

    public static final int MOST_BLOCKERS = 100;

    private final TaskRepository tasks;
    private final DependencyRepository dependencies;
    private final ProjectRepository projects;
    private final SlotAllocator slots;

    Prerequisites(
            TaskRepository tasks, DependencyRepository dependencies, ProjectRepository projects, SlotAllocator slots) {
        this.tasks = tasks;
        this.dependencies = dependencies;
        this.projects = projects;
        this.slots = slots;
    }

    /** A task that is in a slot keeps it. */
    public List<TaskEvent> addBlocker(Task task, Task blocker) {
        List<Dependency> present = dependencies.findByTaskIdIn(List.of(task.id()));
        if (present.stream().anyMatch(dependency -> dependency.blockerId() == blocker.id())) {
            return List.of();
        }
        DetailRules.requireRoomFor("blockerId", present.size(), MOST_BLOCKERS);
        requireNoCycle(task, blocker, "blockerId");
        dependencies.save(new Dependency(task, blocker));
        return List.of(new BlockerAdded(task.id(), blocker.id()));
    }

    public List<TaskEvent> removeBlocker(Task task, Task blocker) {
        return dependencies.findByTaskIdIn(List.of(task.id())).stream()
                .filter(dependency -> dependency.blockerId() == blocker.id())
                .findFirst()
                .map(dependency -> slots.moving(List.of(task), freed -> {
                    dependencies.delete(dependency);
                    return List.of(new BlockerRemoved(freed.id(), blocker.id()));
                }))
                .orElse(List.of());
    }

    /** Gives new copies, by the numbers of their originals, the blockers that those have among themselves. The originals have no cycle. */
    public void copyBlockers(Map<Long, Task> copies) {
        for (Dependency original : dependencies.findByTaskIdIn(copies.keySet())) {
            Optional.ofNullable(copies.get(original.blockerId()))
                    .ifPresent(blocker ->
                            dependencies.save(new Dependency(requireNonNull(copies.get(original.taskId())), blocker)));
        }
    }

    /** For tasks that are completed together. */
    void requireMet(List<Task> finishing) {
        Map<Long, Task> byId = finishing.stream().collect(Collectors.toMap(Task::id, task -> task));
        for (Dependency unmet : dependencies.findUnmetOf(byId.keySet())) {
            if (!byId.containsKey(unmet.blockerId())) {
                throw TaskRefusals.about("TASK.BLOCKED", requireNonNull(byId.get(unmet.taskId())));
            }
        }
        for (Task subtask : tasks.lockAll(tasks.findSubtaskIdsOf(byId.keySet()))) {
            if (subtask.isOpen() && subtask.deletion().isEmpty() && !byId.containsKey(subtask.id())) {
                throw TaskRefusals.about(
                        TaskRefusals.OPEN_SUBTASKS,
                        requireNonNull(byId.get(subtask.position().parentId())));
            }
        }
    }

    void requireParentOpen(Task task) {
        lockParentOf(task).filter(parent -> !parent.isOpen()).ifPresent(parent -> {
            throw TaskRefusals.about("TASK.PARENT_COMPLETED", parent);
        });
    }

    Optional<Task> lockParentOf(Task task) {
        return Optional.ofNullable(task.position().parentId())
                .flatMap(id -> tasks.lockAll(List.of(id)).stream().findFirst());
    }

    /**
     * Two links that close a cycle together need share no task, so all links take turns on one lock. It searches from
     * both ends, and stops when either runs out, so adding to a long chain costs little.
     */
    void requireNoCycle(Task waiting, Task awaited, String field) {
        projects.lockPlanning();
        Set<Long> before = new HashSet<>(List.of(awaited.id()));
        Set<Long> after = new HashSet<>(List.of(waiting.id()));
        List<Long> earliest = List.of(awaited.id());
        List<Long> latest = List.of(waiting.id());
        while (!earliest.isEmpty() && !latest.isEmpty()) {
            earliest = Stream.concat(
                            dependencies.findByTaskIdIn(earliest).stream().map(Dependency::blockerId),
                            tasks.findSubtaskIdsOf(earliest).stream())
                    .filter(before::add)
                    .toList();
            latest = Stream.concat(
                            dependencies.findByBlockerIdIn(latest).stream().map(Dependency::taskId),
                            tasks.findParentIdsOf(latest).stream())
                    .filter(after::add)
                    .toList();
        }
        if (!Collections.disjoint(before, after)) {
            throw Violation.of("TASK.CYCLE").at(field).refusal();
        }
    }
}
