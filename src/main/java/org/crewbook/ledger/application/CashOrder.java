package org.crewbook.ledger.application;

import java.time.LocalDate;
import org.crewbook.ledger.domain.CashMovement;
import org.crewbook.ledger.domain.MoneySource;
import org.crewbook.shared.Money;
import org.jspecify.annotations.Nullable;

/**
 * A deposit or withdrawal that a treasurer wants recorded.
 *
 * @param date the day on which it happened, if that is not today
 */
public record CashOrder(
        CashMovement movement,
        Money amount,
        @Nullable String note,
        @Nullable MoneySource source,
        @Nullable LocalDate date) {

    public CashOrder(CashMovement movement, Money amount, @Nullable String note) {
        this(movement, amount, note, null, null);
    }

    public CashOrder noted(String otherNote) {
        return new CashOrder(movement, amount, otherNote, source, date);
    }
}
