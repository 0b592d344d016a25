package org.crewbook.store.domain.pricing;

import java.util.Map;
import java.util.Optional;

/** One way of bringing a price down. The store picks which are on, and further discounts follow them. */
public interface PricingStrategy {
    Optional<Reduction> reductionFor(Purchase purchase);

    /** The best volume discount that is reached. */
    static PricingStrategy standard() {
        return purchase -> purchase.category()
                .bestVolumeDiscount(purchase.quantity())
                .map(off -> Reduction.of(PricingStep.Kind.VOLUME, off));
    }

    static PricingStrategy membership(Map<Tier, Percent> byTier) {
        return purchase -> Optional.ofNullable(purchase.customer().tier())
                .map(byTier::get)
                .map(off -> Reduction.of(PricingStep.Kind.TIER, off));
    }

    static PricingStrategy seasonal() {
        return purchase -> purchase.category()
                .season()
                .filter(season -> season.covers(purchase.now().toLocalDate()))
                .map(season -> Reduction.of(PricingStep.Kind.SEASON, season.off()));
    }
}
