package org.crewbook.tasks.application;

import java.util.UUID;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.shared.TextRule;
import org.crewbook.tasks.domain.project.ProjectDetails;
import org.jspecify.annotations.Nullable;

/**
 * Where a task is to stand. What is not given stays, and a new subtask goes into its parent's project.
 *
 * @param project a project by name: one that the actor can see, or else a new open one
 */
public record TaskPlacement(
        Change<String> project, Change<UUID> projectId, Change<UUID> columnId, Change<Long> parentId) {

    public static final TextRule PROJECT = TextRule.line("project", 0, ProjectDetails.NAME.maximum());
    public static final TaskPlacement UNCHANGED =
            new TaskPlacement(Change.none(), Change.none(), Change.none(), Change.none());

    public static TaskPlacement inProject(@Nullable UUID id) {
        return new TaskPlacement(Change.none(), Change.to(id), Change.none(), Change.none());
    }

    public static TaskPlacement inProjectCalled(@Nullable String name) {
        return new TaskPlacement(Change.to(name), Change.none(), Change.none(), Change.none());
    }

    public static TaskPlacement under(@Nullable Long parent) {
        return new TaskPlacement(Change.none(), Change.none(), Change.none(), Change.to(parent));
    }

    public TaskPlacement inColumn(@Nullable UUID column) {
        return new TaskPlacement(project, projectId, Change.to(column), parentId);
    }

    boolean namesProject() {
        return projectId.value() != null || Fields.given(project.value()).isPresent();
    }
}
