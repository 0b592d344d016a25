package org.crewbook.exchange.domain.market;

import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;

/**
 * Whose order it is, and their two accounts.
 *
 * @param owner none for the organisation
 */
public record Trader(@Nullable PersonId owner, UUID unitAccountId, UUID moneyAccountId) {

    public UUID paysFrom(Side side) {
        return side == Side.BUY ? moneyAccountId : unitAccountId;
    }

    public UUID receivesInto(Side side) {
        return paysFrom(side.opposite());
    }
}
