package org.crewbook.tasks.domain;

import static java.util.Objects.requireNonNull;

import org.crewbook.shared.DomainService;
import org.crewbook.shared.Violation;
import org.crewbook.tasks.domain.project.Project;
import org.crewbook.tasks.domain.project.ProjectColumn;
import org.crewbook.tasks.domain.project.ProjectRepository;

/** No task enters a column that is at its limit. */
@DomainService
class ColumnLimits {

    private final TaskRepository tasks;
    private final ProjectRepository projects;

    ColumnLimits(TaskRepository tasks, ProjectRepository projects) {
        this.tasks = tasks;
        this.projects = projects;
    }

    void requireRoom(Project project, ProjectColumn column) {
        if (!hasRoom(project, column)) {
            throw Violation.of("TASK.COLUMN_FULL")
                    .at("columnId")
                    .with("maximum", requireNonNull(column.taskLimit()))
                    .refusal();
        }
    }

    /** A task that is about to be open again returns to its column if that has room, and otherwise to the first. */
    void readmit(Task task) {
        task.projectId()
                .flatMap(projects::findById)
                .filter(project -> project.column(task.position().columnId())
                        .filter(column -> !column.done() && hasRoom(project, column))
                        .isEmpty())
                .ifPresent(project -> task.moveTo(task.position().inColumn(null)));
    }

    private boolean hasRoom(Project project, ProjectColumn column) {
        Integer limit = column.taskLimit();
        if (limit == null) {
            return true;
        }
        projects.lockPlanning();
        return tasks.countOpenInColumn(project.id(), column.id()) < limit;
    }
}
