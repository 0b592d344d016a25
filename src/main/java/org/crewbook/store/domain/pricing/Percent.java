package org.crewbook.store.domain.pricing;

import java.math.BigDecimal;
import org.crewbook.shared.AmountParser;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/** From 0 to 100. */
public record Percent(BigDecimal value) {
    public static final Percent ZERO = new Percent(BigDecimal.ZERO);
    private static final BigDecimal WHOLE = BigDecimal.valueOf(100);
    private static final int DECIMALS = 4;

    public Percent {
        value = new BigDecimal(value.stripTrailingZeros().toPlainString());
    }

    public static Percent typed(String field, @Nullable String text, AmountParser parser) {
        BigDecimal value = parser.number(field, text, DECIMALS);
        if (value.signum() < 0 || value.compareTo(WHOLE) > 0) {
            throw Violation.of("FIELD.OUT_OF_RANGE")
                    .at(field)
                    .with("minimum", 0)
                    .with("maximum", WHOLE)
                    .refusal();
        }
        return new Percent(value);
    }

    /** 0.05 for 5%. */
    public BigDecimal share() {
        return value.movePointLeft(2);
    }

    @Override
    public String toString() {
        return value.toPlainString();
    }
}
