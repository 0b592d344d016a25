package org.crewbook.people.web;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.people.PeopleFilter;
import org.crewbook.people.PersonView;
import org.crewbook.people.Register;
import org.crewbook.people.application.PasswordService;
import org.crewbook.people.application.PeopleService;
import org.crewbook.people.application.PersonEdit;
import org.crewbook.people.application.register.RegisterEdit;
import org.crewbook.people.application.register.RegisterService;
import org.crewbook.people.domain.NewPerson;
import org.crewbook.people.domain.PasswordHash;
import org.crewbook.people.domain.register.FieldDefinition;
import org.crewbook.platform.api.Idempotency;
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
import org.springdoc.core.annotations.ParameterObject;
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
@RequestMapping(path = Requests.API + "/people", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "People")
class PersonApiController {

    private static final String ABOUT_FIELDS = "By the field's name. null clears one, and one that is left out stays";

    record PersonToAdd(
            @Nullable String name,
            @Nullable String email,
            @Nullable Role role,
            @Nullable String password,

            @Schema(description = "bcrypt or MD5, from another program, in place of a password") @Nullable
            String passwordHash,

            Change<String> number,
            Change<String> phone,
            Change<String> address,
            Change<String> joinedOn,
            Change<String> leftOn,
            @Schema(description = ABOUT_FIELDS) @Nullable Map<String, Object> fields) {

        RegisterEdit entry() {
            return new RegisterEdit(number, phone, address, joinedOn, leftOn, Change.none(), valuesOf(fields));
        }
    }

    record PersonPatch(
            @Nullable Long version,
            Change<String> name,
            Change<String> email,
            Change<Role> role,
            @Nullable String password,
            Change<String> number,
            Change<String> phone,
            Change<String> address,
            Change<String> joinedOn,
            Change<String> leftOn,
            @Schema(description = ABOUT_FIELDS) @Nullable Map<String, Object> fields) {

        RegisterEdit entry() {
            return new RegisterEdit(number, phone, address, joinedOn, leftOn, Change.none(), valuesOf(fields));
        }
    }

    private final PeopleService people;
    private final PasswordService passwords;
    private final PeopleDirectory directory;

    private final RegisterService entries;
    private final Register register;

    PersonApiController(
            PeopleService people,
            PasswordService passwords,
            PeopleDirectory directory,
            RegisterService entries,
            Register register) {
        this.entries = entries;
        this.register = register;
        this.people = people;
        this.passwords = passwords;
        this.directory = directory;
    }

    @GetMapping
    @Operation(summary = "List people by name")
    Page<PersonView> listPeople(Actor actor, @ParameterObject PeopleFilter filter, Paging paging) {
        return register.list(actor, filter, paging);
    }

    @GetMapping("/{id}")
    @Operation(summary = "Read a person")
    PersonView readPerson(Actor actor, @PathVariable PersonId id) {
        return directory.get(actor, id);
    }

    @PostMapping
    @RequiresRole(Role.ADMIN)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Add a person; with an e-mail address and a password they can sign in")
    PersonView addPerson(Actor actor, @RequestBody PersonToAdd body, Idempotency idempotency) {
        NewPerson newcomer = people.prepare(
                body.name(), body.email(), requireNonNullElse(body.role(), Role.MEMBER), body.password());
        return idempotency.onceWithPassword(
                actor.id(),
                () -> entries.add(
                        actor,
                        new NewPerson(
                                newcomer.details(),
                                newcomer.password().or(() -> PasswordHash.imported(body.passwordHash()))),
                        body.entry()));
    }

    @PatchMapping("/{id}")
    @RequiresRole(Role.ADMIN)
    @Operation(summary = "Change a person")
    PersonView changePerson(Actor actor, @PathVariable PersonId id, @RequestBody PersonPatch patch) {
        long version = Fields.required("version", patch.version());
        PersonEdit edit = new PersonEdit(
                version, patch.name(), patch.email(), patch.role(), passwords.hashIfGiven(patch.password()));
        return entries.edit(actor, id, edit, patch.entry());
    }

    @PostMapping("/{id}/deactivate")
    @RequiresRole(Role.ADMIN)
    @Operation(summary = "End a person's sign-ins and tokens, and give them no new tasks")
    @Idempotent
    PersonView deactivatePerson(Actor actor, @PathVariable PersonId id) {
        return people.deactivate(actor, id);
    }

    @PostMapping("/{id}/activate")
    @RequiresRole(Role.ADMIN)
    @Operation(summary = "Bring a deactivated person back")
    @Idempotent
    PersonView activatePerson(Actor actor, @PathVariable PersonId id) {
        return people.activate(actor, id);
    }

    @DeleteMapping("/{id}")
    @RequiresRole(Role.ADMIN)
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Delete a person: their tasks are unassigned, and their money history stays")
    void deletePerson(Actor actor, @PathVariable PersonId id) {
        people.remove(actor, id);
    }

    private static Map<String, String> valuesOf(@Nullable Map<String, Object> sent) {
        Map<String, String> values = new LinkedHashMap<>();
        Optional.ofNullable(sent).orElse(Map.of()).forEach((name, value) -> {
            if (value instanceof Map || value instanceof List) {
                throw Fields.invalid("fields." + FieldDefinition.NAME.shorten(name));
            }
            values.put(
                    name,
                    value instanceof Double number && Double.isFinite(number)
                            ? BigDecimal.valueOf(number).toPlainString()
                            : Objects.toString(value, ""));
        });
        return values;
    }
}
