package org.crewbook.store.application.pricing;

import org.crewbook.store.domain.pricing.Category;
import org.crewbook.store.domain.pricing.Percent;
import org.crewbook.store.domain.pricing.TaxRates;
import org.springframework.stereotype.Component;

/** The rates that an admin has entered for each category. */
@Component
class CategoryTaxRates implements TaxRates {
    @Override
    public Percent rateFor(Category category) {
        return category.tax();
    }
}
