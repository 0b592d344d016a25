package org.crewbook.people.web;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.people.FieldView;
import org.crewbook.people.PersonView;
import org.crewbook.people.application.PersonEdit;
import org.crewbook.people.application.register.RegisterEdit;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.people.domain.PasswordHash;
import org.crewbook.people.domain.PasswordPolicy;
import org.crewbook.people.domain.PersonDetails;
import org.crewbook.people.domain.register.RegisterEntry;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.Merged;
import org.crewbook.shared.Change;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.TextRule;
import org.jspecify.annotations.Nullable;

/**
 * A person as an admin's form has them. The register's part is left out while that section is off, and then stays as it is.
 *
 * @param fields by the field's id
 */
record PersonForm(
        @Nullable String name,
        @Nullable String email,
        @Nullable String role,
        @Nullable String password,
        @Nullable String version,
        @Nullable String number,
        @Nullable String phone,
        @Nullable String address,
        @Nullable String joinedOn,
        @Nullable String leftOn,
        @Merged(asSet = true) @Nullable String groups,
        @Nullable Map<String, String> fields) {

    static final TextRule[] RULES = {
        PersonDetails.NAME,
        EmailAddress.TEXT,
        PasswordPolicy.LENGTH,
        RegisterEntry.NUMBER,
        RegisterEntry.PHONE,
        RegisterEntry.ADDRESS
    };

    static PersonForm blank(String number, LocalDate today, List<FieldView> defined) {
        return new PersonForm(
                null,
                null,
                Role.MEMBER.name(),
                null,
                null,
                number,
                null,
                null,
                today.toString(),
                null,
                null,
                valuesOf(Map.of(), defined));
    }

    static PersonForm of(PersonView saved, List<FieldView> defined) {
        return new PersonForm(
                saved.name(),
                saved.email(),
                saved.role().name(),
                null,
                Long.toString(saved.version()),
                saved.number(),
                saved.phone(),
                saved.address(),
                Objects.toString(saved.joinedOn(), null),
                Objects.toString(saved.leftOn(), null),
                saved.groups().stream().map(group -> group.id().toString()).collect(Collectors.joining(",")),
                valuesOf(saved.fields(), defined));
    }

    boolean hasRegister() {
        return number != null;
    }

    /** The saved record with only what this form can change, so that what it does not show is no edit. */
    PersonForm comparableTo(PersonForm saved) {
        return hasRegister() ? saved : saved.withoutRegister();
    }

    PersonForm withoutRegister() {
        return new PersonForm(name, email, role, password, version, null, null, null, null, null, null, Map.of());
    }

    PersonEdit edit(Optional<PasswordHash> hash) {
        return new PersonEdit(
                Fields.number("version", version), Change.to(name), Change.to(email), Change.to(chosenRole()), hash);
    }

    RegisterEdit entry(List<FieldView> defined) {
        Map<String, String> typed = requireNonNullElse(fields, Map.of());
        Map<String, String> byName = new LinkedHashMap<>();
        defined.forEach(
                field -> byName.put(field.name(), typed.getOrDefault(field.id().toString(), "")));
        return new RegisterEdit(
                Change.to(number),
                Change.to(phone),
                Change.to(address),
                Change.to(joinedOn),
                Change.to(leftOn),
                Change.none(),
                byName);
    }

    Set<UUID> groupIds() {
        return Form.valuesOf(groups).stream()
                .map(id -> Fields.uuid("groups", id))
                .collect(Collectors.toSet());
    }

    Role chosenRole() {
        return Fields.optionalChoice("role", role, Role.class).orElse(Role.MEMBER);
    }

    @Nullable
    String newPassword() {
        return password == null || password.isEmpty() ? null : password;
    }

    /** The register names a field at fault by its name, and the form by its id. */
    static Refusal atItsFields(Refusal refusal, List<FieldView> defined) {
        Refusal renamed = refusal;
        for (FieldView field : defined) {
            renamed = renamed.renaming("fields." + field.name(), "fields[" + field.id() + "]");
        }
        return renamed;
    }

    private static Map<String, String> valuesOf(Map<String, Object> byName, List<FieldView> defined) {
        Map<String, String> byId = new LinkedHashMap<>();
        defined.forEach(field -> byId.put(
                field.id().toString(), byName.getOrDefault(field.name(), "").toString()));
        return byId;
    }
}
