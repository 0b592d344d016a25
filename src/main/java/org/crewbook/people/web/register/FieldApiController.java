package org.crewbook.people.web.register;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.crewbook.people.FieldType;
import org.crewbook.people.FieldView;
import org.crewbook.people.FieldVisibility;
import org.crewbook.people.application.register.FieldQueries;
import org.crewbook.people.application.register.FieldService;
import org.crewbook.people.domain.register.FieldDefinition;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/person-fields", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "People")
class FieldApiController {

    record FieldToAdd(
            @Nullable String name,
            @Nullable FieldType type,
            @Nullable List<String> choices,

            @Schema(description = "STAFF (admins and treasurers, the default), PERSON (the person too) or MEMBERS")
            @Nullable
            FieldVisibility visibility) {}

    record FieldPatch(
            @Nullable Long version,
            Change<String> name,
            @Nullable List<String> choices,
            @Nullable FieldVisibility visibility) {}

    private final FieldService fields;
    private final FieldQueries queries;

    FieldApiController(FieldService fields, FieldQueries queries) {
        this.fields = fields;
        this.queries = queries;
    }

    @GetMapping
    @Operation(summary = "List the register's own fields; a member sees those that are open to them")
    Page<FieldView> listPersonFields(Actor actor, Paging paging) {
        return Page.of(queries.knownTo(actor), paging);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a field")
    FieldView readPersonField(Actor actor, @PathVariable UUID id) {
        return queries.get(actor, id);
    }

    @PostMapping
    @RequiresRole(Role.ADMIN)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Add a field to the register")
    @Idempotent
    FieldView addPersonField(Actor actor, @RequestBody FieldToAdd body) {
        return fields.add(
                actor,
                FieldDefinition.typed(
                        body.name(),
                        Fields.required("type", body.type()),
                        requireNonNullElse(body.choices(), List.of()),
                        requireNonNullElse(body.visibility(), FieldVisibility.STAFF)));
    }

    @PatchMapping("/{id}")
    @RequiresRole(Role.ADMIN)
    @Operation(summary = "Change a field's name, choices or visibility")
    FieldView changePersonField(Actor actor, @PathVariable UUID id, @RequestBody FieldPatch patch) {
        FieldView saved = queries.get(actor, id);
        return fields.change(
                actor,
                id,
                Fields.required("version", patch.version()),
                patch.name().appliedTo(saved.name()),
                requireNonNullElse(patch.choices(), saved.choices()),
                requireNonNullElse(patch.visibility(), saved.visibility()));
    }

    @DeleteMapping("/{id}")
    @RequiresRole(Role.ADMIN)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a field, and everyone's value in it")
    void deletePersonField(Actor actor, @PathVariable UUID id) {
        fields.remove(actor, id);
    }
}
