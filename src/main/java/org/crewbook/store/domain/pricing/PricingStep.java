package org.crewbook.store.domain.pricing;

import org.crewbook.shared.Money;
import org.jspecify.annotations.Nullable;

/**
 * One step on the way to a line's price.
 *
 * @param name of a further discount
 * @param remaining rounded for showing only: the next step starts from the exact amount
 */
public record PricingStep(Kind kind, String name, @Nullable String percent, Money remaining) {
    /** Why the price changed. */
    public enum Kind {
        BASE,
        TIER,
        VOLUME,
        SEASON,
        DISCOUNT
    }
}
