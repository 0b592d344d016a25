package org.crewbook.store.domain.pricing;

/** Where tax rates come from. */
public interface TaxRates {
    Percent rateFor(Category category);
}
