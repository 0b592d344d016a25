package org.crewbook.store.infrastructure;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalLong;
import java.util.Set;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;

/** Writes amounts as Stripe counts them, which for a few currencies is not as ISO 4217 does. */
final class StripeAmounts {
    /** ISK and UGX have no decimals, yet Stripe wants two. MGA has two, yet Stripe wants none. */
    private static final Set<String> WHOLE = Set.of(
            "BIF", "CLP", "DJF", "GNF", "JPY", "KMF", "KRW", "MGA", "PYG", "RWF", "VND", "VUV", "XAF", "XOF", "XPF");

    /** The last of their three decimals must be zero. */
    private static final Set<String> THOUSANDTHS = Set.of("BHD", "JOD", "KWD", "OMR", "TND");

    private StripeAmounts() {}

    /** Nothing is rounded: an amount that is finer than Stripe takes has no value here. */
    static OptionalLong of(Money money) {
        String code = money.unit().code();
        int finest = WHOLE.contains(code) ? 0 : 2;
        if (money.amount().stripTrailingZeros().scale() > finest) {
            return OptionalLong.empty();
        }
        return OptionalLong.of(money.amount()
                .movePointRight(THOUSANDTHS.contains(code) ? 3 : finest)
                .longValueExact());
    }

    static Money read(long amount, Unit unit) {
        int decimals = WHOLE.contains(unit.code()) ? 0 : 2;
        return new Money(
                BigDecimal.valueOf(amount, THOUSANDTHS.contains(unit.code()) ? 3 : decimals)
                        .setScale(unit.decimals(), RoundingMode.HALF_UP),
                unit);
    }
}
