package org.crewbook.people;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;

/**
 * A person as pages and the API show them.
 *
 * @param email withheld from other members
 * @param namesake their number among the people who have this name, if there are others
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
        @Nullable Integer namesake) {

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
        this(id, name, email, role, status, hasLogin, createdAt, createdBy, changedAt, changedBy, version, null);
    }

    public String label() {
        return new PersonName(id, name, namesake).label();
    }
}
