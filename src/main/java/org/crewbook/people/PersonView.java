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
        long version) {}
