package org.crewbook.store.application.pricing;

import org.crewbook.store.domain.pricing.PriceList;
import org.springframework.stereotype.Service;

/** Puts together all that a price depends on. */
@Service
public class PriceLists {
    private final PricingOptions options;
    private final Categories categories;
    private final Discounts discounts;

    PriceLists(PricingOptions options, Categories categories, Discounts discounts) {
        this.options = options;
        this.categories = categories;
        this.discounts = discounts;
    }

    public PriceList current() {
        return new PriceList(options.current(), categories.byCode(), discounts.all());
    }
}
