package org.crewbook.ledger.domain.exchange;

import java.math.BigDecimal;
import org.crewbook.shared.AmountParser;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/** How much of one unit is given for 1 of another. */
public record Rate(BigDecimal value) {

    private static final int DECIMALS = 12;

    public static Rate typed(String field, @Nullable String text, AmountParser parser) {
        BigDecimal value = parser.number(field, text, DECIMALS);
        if (value.signum() <= 0) {
            throw Violation.of("MONEY.NOT_POSITIVE").at(field).refusal();
        }
        return new Rate(value);
    }

    public static Rate parse(String stored) {
        return new Rate(new BigDecimal(stored));
    }

    @Override
    public String toString() {
        return value.toPlainString();
    }
}
