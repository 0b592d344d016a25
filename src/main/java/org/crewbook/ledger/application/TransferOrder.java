package org.crewbook.ledger.application;

import java.util.UUID;
import org.crewbook.shared.Money;
import org.jspecify.annotations.Nullable;

/** What someone asks to be transferred. */
public record TransferOrder(
        UUID fromId, UUID toId, Money amount, @Nullable String note) {}
