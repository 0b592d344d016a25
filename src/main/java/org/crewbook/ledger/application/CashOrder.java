package org.crewbook.ledger.application;

import java.time.LocalDate;
import org.crewbook.ledger.Filing;
import org.crewbook.ledger.domain.CashMovement;
import org.crewbook.ledger.domain.Memo;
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
        @Nullable LocalDate date,
        Filing filing) {

    public CashOrder(CashMovement movement, Money amount, @Nullable String note) {
        this(movement, amount, note, null, null, Filing.NONE);
    }

    /** A deposit for a positive change, and otherwise a withdrawal. */
    public static CashOrder changing(Money change, String note, MoneySource source, LocalDate date, Filing filing) {
        return new CashOrder(
                change.isPositive() ? CashMovement.DEPOSIT : CashMovement.WITHDRAWAL,
                change.abs(),
                Memo.NOTE.shorten(note),
                source,
                date,
                filing);
    }

    public CashOrder noted(String otherNote) {
        return new CashOrder(movement, amount, otherNote, source, date, filing);
    }
}
