package org.crewbook.store.domain;

import static org.crewbook.ledger.domain.Books.usd;

import java.util.List;
import java.util.Map;
import org.crewbook.store.domain.catalogue.Product;
import org.crewbook.store.domain.catalogue.ProductDetails;
import org.crewbook.store.domain.pricing.PricedLine;
import org.crewbook.store.domain.pricing.Quote;

/** Products and quotes for testing the store's domain without Spring. */
public final class Goods {

    private Goods() {}

    public static Product product(int grams, long stock) {
        return new Product(new ProductDetails("Glue", "", "BOOKS", usd("1"), grams, stock, false));
    }

    /** So many of a product, for that much in all, with no tax. */
    public static Quote quote(Product product, int quantity, String total) {
        return Quote.of(List.of(new PricedLine(
                product.id(), "Glue", usd("1"), quantity, List.of(), usd(total), "0", usd("0"), usd(total))));
    }

    public static Basket basket(Product product, int quantity) {
        return new Basket(Map.of(product.id(), quantity));
    }
}
