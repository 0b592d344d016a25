package org.crewbook.ledger.domain.dues;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.crewbook.shared.Money;

/** What a change of price part-way through a period comes to. */
final class Proration {

    private Proration() {}

    /** The difference in price, for the days from today to the end of the period, rounded half up. */
    static Money of(Money before, Money after, LocalDate start, LocalDate end, LocalDate today) {
        BigDecimal daysLeft = BigDecimal.valueOf(Math.max(0, ChronoUnit.DAYS.between(today, end)));
        BigDecimal days = BigDecimal.valueOf(ChronoUnit.DAYS.between(start, end));
        return new Money(
                after.minus(before)
                        .amount()
                        .multiply(daysLeft)
                        .divide(days, after.unit().decimals(), RoundingMode.HALF_UP),
                after.unit());
    }
}
