package org.crewbook.store.application.order;

import java.util.List;
import java.util.Optional;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.store.application.pricing.CustomerService;
import org.crewbook.store.application.pricing.QuoteService;
import org.crewbook.store.domain.Basket;
import org.crewbook.store.domain.catalogue.InventoryAllocation;
import org.crewbook.store.domain.catalogue.Product;
import org.crewbook.store.domain.catalogue.ProductRepository;
import org.crewbook.store.domain.order.PaymentMethod;
import org.crewbook.store.domain.order.StoreOrder;
import org.crewbook.store.domain.pricing.Customer;
import org.crewbook.store.domain.pricing.Quote;
import org.crewbook.store.domain.shipping.Delivery;
import org.crewbook.store.domain.shipping.ShippingZone;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Places an order. Its stock and any payment from a balance are one transaction, so a refusal leaves no trace. One of nothing but what is taken on the spot is complete at once. */
@Service
@Transactional
public class OrderService {
    private final OrderEventPublisher events;
    private final CustomerService customers;
    private final ProductRepository products;
    private final QuoteService quotes;
    private final InventoryAllocation inventory;
    private final DocumentNumbering documents;
    private final OrderPaymentService payments;
    private final OrderLocks locks;

    OrderService(
            CustomerService customers,
            ProductRepository products,
            QuoteService quotes,
            OrderEventPublisher events,
            InventoryAllocation inventory,
            DocumentNumbering documents,
            OrderPaymentService payments,
            OrderLocks locks) {
        this.customers = customers;
        this.products = products;
        this.quotes = quotes;
        this.events = events;
        this.inventory = inventory;
        this.documents = documents;
        this.payments = payments;
        this.locks = locks;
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
        events.announce(order, "placed");
        if (zone.isEmpty()
                && request.method() == PaymentMethod.BALANCE
                && locked.stream().allMatch(product -> product.details().onTheSpot())) {
            return payments.takeOnTheSpot(actor, order, request.accountId());
        }
        payments.begin(actor, order, request.method(), request.accountId());
        OrderView placed = locks.viewOf(order);
        events.placed(placed, actor);
        return placed;
    }
}
