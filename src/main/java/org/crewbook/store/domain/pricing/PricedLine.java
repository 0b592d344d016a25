package org.crewbook.store.domain.pricing;

import java.util.List;
import java.util.UUID;
import org.crewbook.shared.Money;

/**
 * A line and its price.
 *
 * @param total after every discount, with tax if prices include it
 * @param payable with tax
 */
public record PricedLine(
        UUID productId,
        String name,
        Money price,
        int quantity,
        List<PricingStep> steps,
        Money total,
        String taxPercent,
        Money tax,
        Money payable) {}
