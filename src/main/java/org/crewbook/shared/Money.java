package org.crewbook.shared;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An exact amount in one unit, always with that unit's decimals. Amounts in different units never mix. */
public record Money(BigDecimal amount, Unit unit) {

    /** The most digits before the decimal point that one stated amount may have. Balances may grow past it. */
    public static final int MAXIMUM_DIGITS = 15;

    private static final int LONGEST_TEXT = 64;
    private static final Pattern PLAIN_DECIMAL = Pattern.compile("-?[0-9]+(\\.[0-9]+)?");

    public Money {
        amount = amount.setScale(unit.decimals(), RoundingMode.UNNECESSARY);
    }

    public static Money zero(Unit unit) {
        return new Money(BigDecimal.ZERO, unit);
    }

    /** Reads an amount as programs write it, such as {@code 1234.50}. Nothing is rounded. */
    public static Money parse(String field, @Nullable String value, Unit unit) {
        String text = Fields.filled(field, value);
        // The length and the form are checked first: BigDecimal would happily expand 1e999999999.
        if (text.length() > LONGEST_TEXT) {
            throw tooLarge(field);
        }
        if (!PLAIN_DECIMAL.matcher(text).matches()) {
            throw Violation.of("MONEY.NOT_A_NUMBER")
                    .at(field)
                    .with("example", example(unit))
                    .refusal();
        }
        BigDecimal amount = new BigDecimal(text);
        if (amount.precision() - amount.scale() > MAXIMUM_DIGITS) {
            throw tooLarge(field);
        }
        if (amount.scale() > unit.decimals()) {
            throw Violation.of("MONEY.TOO_MANY_DECIMALS")
                    .at(field)
                    .with("currency", unit.code())
                    .with("decimals", unit.decimals())
                    .refusal();
        }
        return new Money(amount, unit);
    }

    /** Reads what {@link #toString} wrote. */
    public static Money ofStored(String text) {
        String[] parts = text.split(" ", 2);
        BigDecimal amount = new BigDecimal(parts[0]);
        return new Money(amount, new Unit(parts[1], amount.scale()));
    }

    public Money plus(Money other) {
        return new Money(amount.add(inSameUnit(other)), unit);
    }

    public Money minus(Money other) {
        return new Money(amount.subtract(inSameUnit(other)), unit);
    }

    public Money negated() {
        return new Money(amount.negate(), unit);
    }

    /** Rounded once, half up, as a fee is. */
    public Money times(BigDecimal factor) {
        return new Money(amount.multiply(factor).setScale(unit.decimals(), RoundingMode.HALF_UP), unit);
    }

    /** Rounded down, so that changing money there and back never leaves more of it. */
    public Money exchangedAt(BigDecimal rate, Unit resultUnit) {
        return new Money(amount.multiply(rate).setScale(resultUnit.decimals(), RoundingMode.DOWN), resultUnit);
    }

    public Money abs() {
        return new Money(amount.abs(), unit);
    }

    public boolean isTooLargeToState() {
        return amount.precision() - amount.scale() > MAXIMUM_DIGITS;
    }

    public Money requireNotNegative(String field) {
        if (amount.signum() < 0) {
            throw Violation.of("MONEY.NEGATIVE").at(field).refusal();
        }
        return this;
    }

    public boolean exceeds(Money other) {
        return amount.compareTo(inSameUnit(other)) > 0;
    }

    public boolean isPositive() {
        return amount.signum() > 0;
    }

    public boolean isZero() {
        return amount.signum() == 0;
    }

    public Money requirePositive(String field) {
        if (!isPositive()) {
            throw Violation.of("MONEY.NOT_POSITIVE").at(field).refusal();
        }
        return this;
    }

    @Override
    public String toString() {
        return amount.toPlainString() + " " + unit.code();
    }

    private BigDecimal inSameUnit(Money other) {
        if (!unit.equals(other.unit)) {
            throw new IllegalArgumentException("Cannot mix " + unit + " and " + other.unit);
        }
        return other.amount;
    }

    static String example(Unit unit) {
        return new Money(BigDecimal.valueOf(1250), unit).amount().toPlainString();
    }

    static Refusal tooLarge(String field) {
        return Violation.of("MONEY.TOO_LARGE")
                .at(field)
                .with("digits", MAXIMUM_DIGITS)
                .refusal();
    }

    public Money atMost(Money limit) {
        return exceeds(limit) ? limit : this;
    }

    /** What is left once the other is taken away, or zero if that is more. */
    public Money beyond(Money other) {
        return exceeds(other) ? minus(other) : zero(unit);
    }
}
