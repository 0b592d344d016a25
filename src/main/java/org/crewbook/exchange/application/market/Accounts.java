package org.crewbook.exchange.application.market;

import java.util.Optional;
import java.util.UUID;

/** The accounts that an order names. Where it names none, its placer's own in that unit is meant. */
public record Accounts(Optional<UUID> unitAccountId, Optional<UUID> moneyAccountId) {

    public static final Accounts OWN = new Accounts(Optional.empty(), Optional.empty());
}
