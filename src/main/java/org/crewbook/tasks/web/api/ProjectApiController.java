package org.crewbook.tasks.web.api;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.Wordings;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.tasks.application.detail.WatchService;
import org.crewbook.tasks.application.project.ProjectCopyService;
import org.crewbook.tasks.application.project.ProjectService;
import org.crewbook.tasks.application.query.ProjectQueries;
import org.crewbook.tasks.application.query.ProjectView;
import org.crewbook.tasks.domain.project.Colour;
import org.crewbook.tasks.domain.project.ProjectColumn;
import org.crewbook.tasks.domain.project.ProjectDetails;
import org.crewbook.tasks.domain.project.Visibility;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/projects", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Projects")
class ProjectApiController {

    record ColumnFields(
            @Schema(description = "None for a new column") @Nullable
            UUID id,

            @Nullable String name,
            @Nullable Boolean done,
            @Nullable Long limit) {}

    /** What both creating and changing a project take. */
    record ProjectFields(
            @Schema(description = "With PATCH only") @Nullable
            Long version,

            Change<String> name,
            Change<String> description,
            @Nullable Colour colour,
            @Nullable Visibility visibility,
            @Nullable Boolean archived,
            @Nullable Boolean webhooksAllowed,
            @Nullable Boolean deletingRestricted) {

        ProjectDetails appliedTo(ProjectDetails saved) {
            return new ProjectDetails(
                    requireNonNullElse(name.appliedTo(saved.name()), ""),
                    requireNonNullElse(description.appliedTo(saved.description()), ""),
                    requireNonNullElse(colour, saved.colour()),
                    requireNonNullElse(visibility, saved.visibility()),
                    requireNonNullElse(archived, saved.archived()),
                    requireNonNullElse(webhooksAllowed, saved.webhooksAllowed()),
                    requireNonNullElse(deletingRestricted, saved.deletingRestricted()));
        }
    }

    record ColumnsToSet(@Nullable Long version, @Nullable List<@Nullable ColumnFields> columns) {}

    record CopyToMake(
            @Nullable String name,

            @Schema(description = "The day that its earliest date moves to; without one it has no dates") @Nullable
            String firstDate) {}

    private final ProjectService projects;
    private final ProjectCopyService copies;
    private final ProjectQueries queries;
    private final WatchService watches;
    private final Wordings wordings;

    ProjectApiController(
            ProjectService projects,
            ProjectCopyService copies,
            ProjectQueries queries,
            WatchService watches,
            Wordings wordings) {
        this.projects = projects;
        this.copies = copies;
        this.queries = queries;
        this.watches = watches;
        this.wordings = wordings;
    }

    @GetMapping
    @Operation(summary = "List the projects that you can see, by name")
    Page<ProjectView> listProjects(
            Actor actor,
            @RequestParam(defaultValue = "false") boolean archived,
            @RequestParam @Nullable String q,
            Paging paging,
            Locale language) {
        return queries.list(actor, archived, SearchText.of(q), paging, wordings.in(language));
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a project")
    ProjectView readProject(Actor actor, @PathVariable UUID id, Locale language) {
        return queries.get(actor, id, wordings.in(language));
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Start a project, as its lead")
    @Idempotent
    ProjectView createProject(Actor actor, @RequestBody ProjectFields body, Locale language) {
        ProjectDetails usual =
                ProjectDetails.named(requireNonNullElse(body.name().value(), ""), Visibility.OPEN);
        return readProject(actor, projects.create(actor, body.appliedTo(usual)), language);
    }

    @PatchMapping("/{id}")
    @Operation(summary = "Change or archive a project; for its leads")
    ProjectView changeProject(Actor actor, @PathVariable UUID id, @RequestBody ProjectFields patch, Locale language) {
        ProjectView saved = readProject(actor, id, language).toLead();
        projects.change(actor, id, Fields.required("version", patch.version()), patch.appliedTo(saved.details()));
        return readProject(actor, id, language);
    }

    @PutMapping("/{id}/columns")
    @Operation(summary = "Set a project's columns, in their order; for its leads")
    ProjectView setProjectColumns(Actor actor, @PathVariable UUID id, @RequestBody ColumnsToSet body, Locale language) {
        readProject(actor, id, language).toLead();
        List<ProjectColumn> columns = Fields.required("columns", body.columns()).stream()
                .map(column -> Fields.required("columns", column))
                .map(column -> ProjectColumn.typed(
                        column.id(), column.name(), Boolean.TRUE.equals(column.done()), column.limit()))
                .toList();
        projects.arrangeColumns(actor, id, Fields.required("version", body.version()), columns, wordings.in(language));
        return readProject(actor, id, language);
    }

    @PostMapping("/{id}/copy")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Start a project from this one, as from a template")
    @Idempotent
    ProjectView copyProject(Actor actor, @PathVariable UUID id, @RequestBody CopyToMake body, Locale language) {
        return readProject(
                actor,
                copies.copy(actor, id, body.name(), Fields.optionalDate("firstDate", body.firstDate())),
                language);
    }

    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a project that has no task and no schedule; for its leads")
    void deleteProject(Actor actor, @PathVariable UUID id) {
        projects.delete(actor, id);
    }

    @PutMapping("/{id}/watch")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Watch all of a project's tasks")
    void watchProject(Actor actor, @PathVariable UUID id) {
        watches.watchProject(actor, id, true);
    }

    @DeleteMapping("/{id}/watch")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Stop watching a project")
    void unwatchProject(Actor actor, @PathVariable UUID id) {
        watches.watchProject(actor, id, false);
    }
}
