package org.crewbook.store.domain.pricing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import org.crewbook.shared.Money;
import org.jspecify.annotations.Nullable;

/** Something taken off a line: a percentage of what remains, or else a fixed amount. */
public record Reduction(
        PricingStep.Kind kind,
        String name,
        @Nullable Percent percent,
        @Nullable Money fixed) {
    static Reduction of(PricingStep.Kind kind, Percent percent) {
        return new Reduction(kind, "", percent, null);
    }

    /** Exact, and never below zero. */
    BigDecimal appliedTo(BigDecimal amount) {
        BigDecimal off = percent != null
                ? amount.multiply(percent.share())
                : requireNonNull(fixed).amount();
        return amount.subtract(off).max(BigDecimal.ZERO);
    }
}
