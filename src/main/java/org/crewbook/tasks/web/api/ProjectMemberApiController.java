package org.crewbook.tasks.web.api;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.language.Wordings;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.project.ProjectMemberService;
import org.crewbook.tasks.application.query.ProjectQueries;
import org.crewbook.tasks.application.query.ProjectView;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.project.ProjectRole;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/projects/{id}", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Projects")
class ProjectMemberApiController {

    record PlaceInProject(@Nullable ProjectRole role) {}

    private final ProjectMemberService members;
    private final ProjectQueries queries;
    private final Wordings wordings;

    ProjectMemberApiController(ProjectMemberService members, ProjectQueries queries, Wordings wordings) {
        this.members = members;
        this.queries = queries;
        this.wordings = wordings;
    }

    @GetMapping("/members")
    @Operation(summary = "List a project's people and groups, leads first")
    Page<ProjectView.Member> listProjectMembers(Actor actor, @PathVariable UUID id, Paging paging) {
        return Page.of(queries.membersOf(TaskScope.of(actor), id), paging);
    }

    @PutMapping("/members/{personId}")
    @Operation(summary = "Put a person into a project, or change their role; for its leads")
    ProjectView addProjectMember(
            Actor actor,
            @PathVariable UUID id,
            @PathVariable PersonId personId,
            @RequestBody(required = false) @Nullable PlaceInProject body,
            Locale language) {
        members.admit(actor, id, personId, Optional.ofNullable(body).map(PlaceInProject::role));
        return queries.get(actor, id, wordings.in(language));
    }

    @DeleteMapping("/members/{personId}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(
            summary =
                    "Take a person out of a project, which frees the tasks that they can no longer see; for its leads, or for themselves")
    void removeProjectMember(Actor actor, @PathVariable UUID id, @PathVariable PersonId personId) {
        members.dismiss(actor, id, personId);
    }

    @PutMapping("/groups/{groupId}")
    @Operation(summary = "Put a group into a project, or change its role; for its leads")
    ProjectView addProjectGroup(
            Actor actor,
            @PathVariable UUID id,
            @PathVariable UUID groupId,
            @RequestBody(required = false) @Nullable PlaceInProject body,
            Locale language) {
        members.admitGroup(actor, id, groupId, Optional.ofNullable(body).map(PlaceInProject::role));
        return queries.get(actor, id, wordings.in(language));
    }

    @DeleteMapping("/groups/{groupId}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Take a group out of a project; for its leads")
    void removeProjectGroup(Actor actor, @PathVariable UUID id, @PathVariable UUID groupId) {
        members.dismissGroup(actor, id, groupId);
    }
}
