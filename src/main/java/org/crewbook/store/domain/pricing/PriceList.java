package org.crewbook.store.domain.pricing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.crewbook.shared.Violation;

/** All that prices depend on besides the product and the customer. Discounts are in the order made. */
public record PriceList(PricingSettings settings, Map<String, Category> categories, List<Discount> discounts) {
    public Category category(String code) {
        return categoryAmong(categories, code);
    }

    public static Category categoryAmong(Map<String, Category> categories, String code) {
        return Optional.ofNullable(categories.get(code))
                .orElseThrow(() -> Violation.of("FIELD.NOT_ONE_OF")
                        .at("category")
                        .with("choices", String.join(", ", categories.keySet()))
                        .refusal());
    }
}
