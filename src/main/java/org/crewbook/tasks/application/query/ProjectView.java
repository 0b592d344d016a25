package org.crewbook.tasks.application.query;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Refusal;
import org.crewbook.tasks.domain.project.Colour;
import org.crewbook.tasks.domain.project.ProjectColumn;
import org.crewbook.tasks.domain.project.ProjectDetails;
import org.crewbook.tasks.domain.project.ProjectRole;
import org.crewbook.tasks.domain.project.Visibility;
import org.jspecify.annotations.Nullable;

/**
 * A project as pages and the API show it.
 *
 * @param mayLead whether the reader may change it
 * @param watching whether the reader watches it
 */
@Schema(name = "Project")
public record ProjectView(
        UUID id,
        String name,
        String description,
        Colour colour,
        Visibility visibility,
        boolean archived,
        boolean webhooksAllowed,
        boolean deletingRestricted,
        List<Column> columns,
        Progress progress,
        boolean mayLead,
        boolean watching,
        long version) {

    @Schema(name = "ProjectColumn")
    public record Column(
            UUID id, String name, boolean done, @Nullable Integer limit) {}

    /** A person or a group. */
    @Schema(name = "ProjectMember")
    public record Member(UUID id, String name, boolean group, ProjectRole role) {}

    public static String nameOfColumn(String stored, Wording wording) {
        return ProjectColumn.isStandardName(stored) ? wording.text("column." + stored) : stored;
    }

    public ProjectDetails details() {
        return new ProjectDetails(name, description, colour, visibility, archived, webhooksAllowed, deletingRestricted);
    }

    public Optional<Column> column(@Nullable UUID columnId) {
        return columns.stream().filter(column -> column.id().equals(columnId)).findFirst();
    }

    /** For a page that only its leads may open. */
    public ProjectView toLead() {
        if (!mayLead) {
            throw Refusal.forbidden();
        }
        return this;
    }
}
