package org.crewbook.store.application.pricing;

import org.crewbook.store.domain.pricing.PriceList;
import org.springframework.stereotype.Service;

/** Puts together all that a price depends on. */
@Service
public class PriceListService {
    private final PricingSettingsService options;
    private final CategoryService categories;
    private final DiscountService discounts;

    PriceListService(PricingSettingsService options, CategoryService categories, DiscountService discounts) {
        this.options = options;
        this.categories = categories;
        this.discounts = discounts;
    }

    public PriceList current() {
        return new PriceList(options.current(), categories.byCode(), discounts.all());
    }
}
