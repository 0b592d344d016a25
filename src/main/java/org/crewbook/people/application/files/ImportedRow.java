package org.crewbook.people.application.files;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.crewbook.people.GroupRole;
import org.crewbook.people.NamedPerson;
import org.crewbook.people.application.register.RegisterEdit;
import org.crewbook.shared.Change;
import org.crewbook.shared.Role;

/** What one row says of a person. An empty cell says nothing. It is filled column by column. */
final class ImportedRow {

    final long line;
    final NamedPerson named;
    final Optional<Role> role;
    final Optional<String> passwordHash;

    /** In the form that a {@link RegisterEdit} takes; the status is a {@link PersonStatus}'s name. */
    final Map<ColumnTarget, String> details = new EnumMap<>(ColumnTarget.class);

    /** By the field's name, as they are stored. */
    final Map<String, String> fields = new LinkedHashMap<>();

    /** By the group's name. With no role, a lead stays one. */
    final Map<String, Optional<GroupRole>> groups = new LinkedHashMap<>();

    /** The groups that they are out of, unless the row puts them in: a junior who is now an adult is not both. */
    final Set<String> otherGroups = new HashSet<>();

    ImportedRow(long line, NamedPerson named, Optional<Role> role, Optional<String> passwordHash) {
        this.line = line;
        this.named = named;
        this.role = role;
        this.passwordHash = passwordHash;
    }

    Optional<String> detail(ColumnTarget target) {
        return Optional.ofNullable(details.get(target));
    }

    /** The same row, of someone who cannot have its address, and so no login either. */
    ImportedRow withoutAddress() {
        return as(new NamedPerson(named.name(), ""), Optional.empty());
    }

    /** The same row, of someone who keeps the name that they have here. */
    ImportedRow called(String name) {
        return as(new NamedPerson(name, named.email()), passwordHash);
    }

    private ImportedRow as(NamedPerson other, Optional<String> hash) {
        ImportedRow row = new ImportedRow(line, other, role, hash);
        row.details.putAll(details);
        row.fields.putAll(fields);
        row.groups.putAll(groups);
        row.otherGroups.addAll(otherGroups);
        return row;
    }

    boolean saysTheSameAs(ImportedRow other) {
        return details.equals(other.details) && fields.equals(other.fields) && groups.equals(other.groups);
    }

    RegisterEdit edit() {
        return new RegisterEdit(
                change(ColumnTarget.NUMBER),
                change(ColumnTarget.PHONE),
                change(ColumnTarget.ADDRESS),
                change(ColumnTarget.JOINED_ON),
                change(ColumnTarget.LEFT_ON),
                detail(ColumnTarget.SHARES_CONTACT)
                        .map(answer -> Change.to(Boolean.valueOf(answer)))
                        .orElseGet(Change::none),
                fields);
    }

    private Change<String> change(ColumnTarget target) {
        return detail(target).map(Change::to).orElseGet(Change::none);
    }
}
