package org.crewbook.store.domain.catalogue;

import java.util.List;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.crewbook.store.domain.Basket;

/** Takes stock for an order, all of it or none, and puts it back. Its callers have locked the products. */
@DomainService
public class InventoryAllocation {
    public void reserve(List<Product> products, Basket basket) {
        Refusal.ifAny(shortages(products, basket));
        products.forEach(product -> product.changeStock(-basket.quantityOf(product.id())));
    }

    /** One for each product that the basket has more of than the store. */
    public List<Violation> shortages(List<Product> products, Basket basket) {
        return products.stream()
                .filter(product ->
                        basket.quantityOf(product.id()) > product.details().stock())
                .map(product -> Violation.of("ORDER.INSUFFICIENT_STOCK")
                        .at("lines")
                        .with("productId", product.id().toString())
                        .with("name", product.details().name())
                        .with("requested", basket.quantityOf(product.id()))
                        .with("available", product.details().stock()))
                .toList();
    }

    public void release(List<Product> products, Basket basket) {
        products.forEach(product -> product.changeStock(basket.quantityOf(product.id())));
    }
}
