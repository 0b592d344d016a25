package org.crewbook.store.domain.pricing;

import java.time.Instant;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;

/**
 * What pricing knows of who is buying.
 *
 * @param tier none for a guest
 */
public record Customer(PersonId id, String name, @Nullable Tier tier, Instant registeredAt) {

    /** A guest gets no discount that is for members, new or old. */
    public static Customer guestOf(PersonId seller, String name) {
        return new Customer(seller, name, null, Instant.EPOCH);
    }
}
