package org.crewbook.shifts.domain.hours;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Optional;
import org.crewbook.shared.AmountParser;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/** A length of work, to a hundredth of an hour. */
public record Hours(BigDecimal value) implements Comparable<Hours> {

    public static final Hours NONE = new Hours(BigDecimal.ZERO);

    private static final int DECIMALS = 2;
    private static final int MOST_IN_A_YEAR = 8784;
    private static final BigDecimal SECONDS = BigDecimal.valueOf(3600);

    public Hours {
        value = value.setScale(DECIMALS, RoundingMode.UNNECESSARY);
    }

    /** Never less than a hundredth. */
    public static Hours of(Duration length) {
        return new Hours(BigDecimal.valueOf(length.toSeconds())
                .divide(SECONDS, DECIMALS, RoundingMode.HALF_UP)
                .max(BigDecimal.ONE.movePointLeft(DECIMALS)));
    }

    public static Hours typed(@Nullable String text, AmountParser parser) {
        String typed = Fields.filled("hours", text);
        return new Checks()
                .attempt(() -> Optional.of(parser.number("hours", typed, DECIMALS)), Optional.<BigDecimal>empty())
                .filter(number -> number.signum() > 0 && number.compareTo(BigDecimal.valueOf(MOST_IN_A_YEAR)) <= 0)
                .map(Hours::new)
                .orElseThrow(() -> Violation.of("HOURS.NOT_HOURS")
                        .at("hours")
                        .with("maximum", MOST_IN_A_YEAR)
                        .refusal());
    }

    public Hours plus(Hours other) {
        return new Hours(value.add(other.value));
    }

    /** What is left once the other is taken away, or none. */
    public Hours beyond(Hours other) {
        return new Hours(value.subtract(other.value).max(BigDecimal.ZERO));
    }

    /** Rounded down, so that nobody is asked for more than their share. */
    Hours share(long part, long whole) {
        return new Hours(value.multiply(BigDecimal.valueOf(part))
                .divide(BigDecimal.valueOf(whole), DECIMALS, RoundingMode.DOWN));
    }

    public boolean isNone() {
        return value.signum() == 0;
    }

    /** Rounded once, half up. */
    public Money at(Money rate) {
        return rate.times(value);
    }

    @Override
    public int compareTo(Hours other) {
        return value.compareTo(other.value);
    }

    /** As the API writes it, such as {@code 2.5}. */
    @Override
    public String toString() {
        return value.stripTrailingZeros().toPlainString();
    }
}
