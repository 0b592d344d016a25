package org.crewbook.people.web.register;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.people.GroupRole;
import org.crewbook.people.GroupView;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.people.application.register.GroupQueries;
import org.crewbook.people.application.register.GroupService;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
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
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/groups", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "People")
class GroupApiController {

    record GroupToAdd(@Nullable String name) {}

    record GroupPatch(@Nullable Long version, Change<String> name) {}

    record PlaceInGroup(
            @Schema(description = "Only an admin changes who is a LEAD") @Nullable
            GroupRole role) {}

    private final GroupService groups;
    private final GroupQueries queries;
    private final PeopleDirectory people;

    GroupApiController(GroupService groups, GroupQueries queries, PeopleDirectory people) {
        this.groups = groups;
        this.queries = queries;
        this.people = people;
    }

    @GetMapping
    @Operation(summary = "List groups by name; /people?group= lists the members of one")
    Page<GroupView> listGroups(Paging paging) {
        return Page.of(queries.all(), paging);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a group")
    GroupView readGroup(@PathVariable UUID id) {
        return queries.get(id);
    }

    @PostMapping
    @RequiresRole(Role.ADMIN)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Add a group")
    @Idempotent
    GroupView addGroup(Actor actor, @RequestBody GroupToAdd body) {
        return groups.add(actor, body.name());
    }

    @PatchMapping("/{id}")
    @RequiresRole(Role.ADMIN)
    @Operation(summary = "Rename a group")
    GroupView renameGroup(Actor actor, @PathVariable UUID id, @RequestBody GroupPatch patch) {
        return groups.rename(
                actor,
                id,
                Fields.required("version", patch.version()),
                patch.name().appliedTo(queries.get(id).name()));
    }

    @DeleteMapping("/{id}")
    @RequiresRole(Role.ADMIN)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a group that no plan charges")
    void deleteGroup(Actor actor, @PathVariable UUID id) {
        groups.remove(actor, id);
    }

    @PutMapping("/{id}/members/{personId}")
    @Operation(summary = "Put a person into a group; for an admin or one of its leads")
    GroupView addGroupMember(
            Actor actor,
            @PathVariable UUID id,
            @PathVariable PersonId personId,
            @RequestBody(required = false) @Nullable PlaceInGroup body) {
        groups.admit(
                actor,
                id,
                List.of(people.get(actor, personId).id()),
                Optional.ofNullable(body).map(PlaceInGroup::role));
        return queries.get(id);
    }

    @DeleteMapping("/{id}/members/{personId}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Take a person out of a group; for an admin or one of its leads")
    void removeGroupMember(Actor actor, @PathVariable UUID id, @PathVariable PersonId personId) {
        groups.dismiss(actor, id, List.of(people.get(actor, personId).id()));
    }
}
