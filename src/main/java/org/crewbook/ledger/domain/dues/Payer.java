package org.crewbook.ledger.domain.dues;

import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;

/**
 * Whom a charge is for.
 *
 * @param key the account, for a plan that names one; or else the person
 */
public record Payer(UUID key, @Nullable PersonId person) {

    public static Payer of(PersonId member) {
        return new Payer(member.value(), member);
    }
}
