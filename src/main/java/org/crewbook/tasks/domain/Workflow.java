package org.crewbook.tasks.domain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Violation;
import org.crewbook.tasks.domain.TaskEvent.ColumnChanged;
import org.crewbook.tasks.domain.project.ProjectColumn;

/** Moves a task between its project's columns. Into a done one it is completed, and out of one reopened, by the {@link TaskManager}. */
@DomainService
public class Workflow {

    private final TaskManager taskManager;
    private final ColumnLimits limits;
    private final TaskAccessPolicy access;

    Workflow(TaskManager taskManager, ColumnLimits limits, TaskAccessPolicy access) {
        this.taskManager = taskManager;
        this.limits = limits;
        this.access = access;
    }

    public ProjectColumn columnFor(Task task, UUID id) {
        return access.projectOf(task)
                .flatMap(project -> project.column(id))
                .orElseThrow(() ->
                        Violation.of("PROJECT.NO_SUCH_COLUMN").at("columnId").refusal());
    }

    /** Its own column if that suits its state, and otherwise the first that does. */
    public Optional<ProjectColumn> columnOf(Task task) {
        return access.projectOf(task)
                .flatMap(project -> Stream.concat(
                                project.column(task.position().columnId()).stream(), project.columns().stream())
                        .filter(column -> column.done() != task.isOpen())
                        .findFirst());
    }

    public List<TaskEvent> move(Task task, ProjectColumn column, Function<PersonId, Assignee> assignees) {
        if (columnOf(task).equals(Optional.of(column))) {
            return List.of();
        }
        limits.requireRoom(access.projectOf(task).orElseThrow(), column);
        List<TaskEvent> events = new ArrayList<>(
                column.done() ? taskManager.complete(task) : taskManager.reopen(task, assignees, WhenFull.QUEUE));
        task.moveTo(task.position().inColumn(column.id()));
        events.add(new ColumnChanged(task.id(), column.name()));
        return events;
    }
}
