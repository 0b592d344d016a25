package org.crewbook.store.domain.shipping;

import java.util.List;
import org.crewbook.shared.DomainService;
import org.crewbook.store.domain.Basket;
import org.crewbook.store.domain.catalogue.Product;
import org.crewbook.store.domain.pricing.Quote;

/** Adds shipping to a quote. That takes the products' weights, the goods' value and the zone together. */
@DomainService
public class ShippingService {
    public Quote ship(Quote goods, Basket basket, List<Product> products, ShippingZone zone) {
        long grams = products.stream()
                .mapToLong(product -> (long) product.details().weightGrams() * basket.quantityOf(product.id()))
                .sum();
        return goods.withShipping(zone.priceFor(grams, goods.total()));
    }
}
