package org.crewbook.store.domain.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Which strategies are on, what each tier gets, and whether prices hold their tax already. */
public record PricingSettings(
        boolean standard, boolean membership, boolean seasonal, boolean taxIncluded, Map<Tier, Percent> tiers) {
    List<PricingStrategy> strategies() {
        List<PricingStrategy> on = new ArrayList<>();
        if (membership) {
            on.add(PricingStrategy.membership(tiers));
        }
        if (standard) {
            on.add(PricingStrategy.standard());
        }
        if (seasonal) {
            on.add(PricingStrategy.seasonal());
        }
        return on;
    }
}
