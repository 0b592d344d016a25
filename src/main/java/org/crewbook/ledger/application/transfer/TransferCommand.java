package org.crewbook.ledger.application.transfer;

import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.domain.exchange.Rate;
import org.crewbook.shared.Money;
import org.jspecify.annotations.Nullable;

/** What someone asks to be transferred, and the fee and rate that they were shown, if any. */
public record TransferCommand(
        UUID fromId,
        UUID toId,
        Money amount,
        @Nullable String note,
        boolean exchange,
        Optional<Money> shownFee,
        Optional<Rate> shownRate) {

    public static TransferCommand plain(UUID fromId, UUID toId, Money amount, @Nullable String note) {
        return new TransferCommand(fromId, toId, amount, note, false, Optional.empty(), Optional.empty());
    }
}
