package org.crewbook.people;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;

/**
 * A person as pages and the API show them, with as much as their reader may see.
 *
 * @param email withheld from other members, like the phone and the address, unless the person shares them
 * @param namesake their number among the people who have this name, if there are others
 * @param number their member number, which like the dates is withheld from other members
 * @param fields by the field's name: text, or true or false
 */
@Schema(name = "Person")
public record PersonView(
        PersonId id,
        String name,
        @Nullable String email,
        Role role,
        PersonStatus status,
        boolean hasLogin,
        Instant createdAt,
        PersonName createdBy,
        Instant changedAt,
        PersonName changedBy,
        long version,
        @Nullable Integer namesake,
        @Nullable String number,
        @Nullable String phone,
        @Nullable String address,
        @Nullable LocalDate joinedOn,
        @Nullable LocalDate leftOn,
        boolean sharesContact,
        Map<String, Object> fields,
        List<InGroup> groups) {

    /** A group that they are in. */
    public record InGroup(UUID id, String name, GroupRole role) {}

    public PersonView(
            PersonId id,
            String name,
            @Nullable String email,
            Role role,
            PersonStatus status,
            boolean hasLogin,
            Instant createdAt,
            PersonName createdBy,
            Instant changedAt,
            PersonName changedBy,
            long version) {
        this(
                id, name, email, role, status, hasLogin, createdAt, createdBy, changedAt, changedBy, version, null,
                null, null, null, null, null, false, Map.of(), List.of());
    }

    public String label() {
        return new PersonName(id, name, namesake).label();
    }

    public PersonView with(Map<String, Object> values, List<InGroup> memberships) {
        return new PersonView(
                id,
                name,
                email,
                role,
                status,
                hasLogin,
                createdAt,
                createdBy,
                changedAt,
                changedBy,
                version,
                namesake,
                number,
                phone,
                address,
                joinedOn,
                leftOn,
                sharesContact,
                values,
                memberships);
    }
}
