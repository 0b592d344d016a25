package org.crewbook.exchange.domain.market;

import java.util.Objects;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;

/**
 * Whose order it is, and their two accounts.
 *
 * @param owner none for the organisation
 * @param placedBy the owner, or a treasurer
 */
public record Trader(@Nullable PersonId owner, PersonId placedBy, UUID unitAccountId, UUID moneyAccountId) {

    /** A treasurer who trades the organisation's money is not to be on the other side of it either. */
    boolean isOneWith(Trader other) {
        return Objects.equals(owner, other.owner)
                || (owner == null && placedBy.equals(other.owner))
                || (other.owner == null && other.placedBy.equals(owner));
    }

    public UUID paysFrom(Side side) {
        return side == Side.BUY ? moneyAccountId : unitAccountId;
    }

    public UUID receivesInto(Side side) {
        return paysFrom(side.opposite());
    }
}
