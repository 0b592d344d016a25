package org.crewbook.store.domain.pricing;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.Money;
import org.crewbook.shared.TextRule;
import org.jspecify.annotations.Nullable;

/** A further discount. It applies only if every condition that it has holds. */
public record Discount(
        UUID id,
        Reduction reduction,
        @Nullable LocalDate validUntil,
        @Nullable Integer minimumQuantity,
        @Nullable Tier tier,
        @Nullable String category,
        @Nullable Integer newCustomerDays)
        implements PricingStrategy {
    public static final TextRule NAME = TextRule.line("name", 1, 80);

    /** What kind of thing is taken off. */
    public enum Type {
        PERCENTAGE,
        FIXED_AMOUNT
    }

    @Override
    public Optional<Reduction> reductionFor(Purchase purchase) {
        Money fixed = reduction.fixed();
        long daysRegistered = Duration.between(
                        purchase.customer().registeredAt(), purchase.now().toInstant())
                .toDays();
        boolean applies = (fixed == null || fixed.unit().equals(purchase.unit()))
                && (validUntil == null || !purchase.now().toLocalDate().isAfter(validUntil))
                && (minimumQuantity == null || purchase.quantity() >= minimumQuantity)
                && (tier == null || tier == purchase.customer().tier())
                && (category == null || category.equals(purchase.category().code()))
                && (newCustomerDays == null || daysRegistered <= newCustomerDays);
        return applies ? Optional.of(reduction) : Optional.empty();
    }
}
