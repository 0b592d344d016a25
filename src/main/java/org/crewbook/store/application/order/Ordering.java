package org.crewbook.store.application.order;

import java.util.List;
import java.util.Optional;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.store.application.pricing.Customers;
import org.crewbook.store.application.pricing.Quotes;
import org.crewbook.store.domain.Basket;
import org.crewbook.store.domain.catalogue.InventoryAllocation;
import org.crewbook.store.domain.catalogue.Product;
import org.crewbook.store.domain.catalogue.Products;
import org.crewbook.store.domain.order.StoreOrder;
import org.crewbook.store.domain.pricing.Customer;
import org.crewbook.store.domain.pricing.Quote;
import org.crewbook.store.domain.shipping.Delivery;
import org.crewbook.store.domain.shipping.ShippingZone;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Places an order. Its stock and any payment from a balance are one transaction, so a refusal leaves no trace. */
@Service
@Transactional
public class Ordering {
    private final OrderNews news;
    private final Customers customers;
    private final Products products;
    private final Quotes quotes;
    private final InventoryAllocation inventory;
    private final Documents documents;
    private final Cashiering cashiering;
    private final OrderDesk desk;

    Ordering(
            Customers customers,
            Products products,
            Quotes quotes,
            OrderNews news,
            InventoryAllocation inventory,
            Documents documents,
            Cashiering cashiering,
            OrderDesk desk) {
        this.customers = customers;
        this.products = products;
        this.quotes = quotes;
        this.news = news;
        this.inventory = inventory;
        this.documents = documents;
        this.cashiering = cashiering;
        this.desk = desk;
    }

    public OrderView place(Actor actor, PersonId customerId, Basket basket, OrderRequest request) {
        Customer customer = customers.hold(actor, customerId);
        Optional<ShippingZone> zone = request.zoneId().map(quotes::zone);
        Optional<Delivery> delivery = zone.map(known -> Delivery.to(known, request.address()));
        List<Product> locked = products.lockAll(basket.quantities().keySet());
        Quote quote = quotes.quote(customer, basket, locked, zone);
        request.expectedTotal().ifPresent(quote::requireTotal);
        inventory.reserve(locked, basket);
        StoreOrder order = documents.newOrder(customer, quote, delivery);
        desk.announce(order, "placed");
        cashiering.begin(actor, order, request.method(), request.accountId());
        OrderView placed = desk.file(order);
        news.placed(placed, actor);
        return placed;
    }
}
