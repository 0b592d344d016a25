package org.crewbook.store.application;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.ledger.Till;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.crewbook.store.domain.Basket;
import org.crewbook.store.domain.catalogue.InventoryAllocation;
import org.crewbook.store.domain.catalogue.Product;
import org.crewbook.store.domain.catalogue.Products;
import org.crewbook.store.domain.order.StoreOrder;
import org.crewbook.store.domain.pricing.Customer;
import org.crewbook.store.domain.pricing.Quote;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Places an order. The stock, the payment and the invoice number are one transaction, so a refusal leaves no trace. */
@Service
@Transactional
public class Ordering {
    private final Customers customers;
    private final Products products;
    private final Quotes quotes;
    private final InventoryAllocation inventory;
    private final Documents documents;
    private final Till till;
    private final OrderDesk desk;

    Ordering(
            Customers customers,
            Products products,
            Quotes quotes,
            InventoryAllocation inventory,
            Documents documents,
            Till till,
            OrderDesk desk) {
        this.customers = customers;
        this.products = products;
        this.quotes = quotes;
        this.inventory = inventory;
        this.documents = documents;
        this.till = till;
        this.desk = desk;
    }

    public OrderView place(
            Actor actor, PersonId customerId, Basket basket, Optional<UUID> accountId, Optional<Money> expectedTotal) {
        Customer customer = customers.require(actor, customerId);
        List<Product> locked = products.lockAll(basket.quantities().keySet());
        Quote quote = quotes.quote(customer, basket, locked);
        expectedTotal.ifPresent(quote::requireTotal);
        inventory.reserve(locked, basket);

        StoreOrder order = documents.newOrder(customer, quote);
        order.confirm();
        Optional<UUID> paidFrom =
                quote.total().isZero() ? Optional.empty() : Optional.of(charge(actor, order, accountId, quote.total()));
        order.pay(paidFrom, documents.next(Documents.Series.INVOICE));
        return desk.filePaid(actor, order);
    }

    private UUID charge(Actor actor, StoreOrder order, Optional<UUID> accountId, Money total) {
        try {
            return till.charge(actor, order.customer(), accountId, total, order.label());
        } catch (Refusal cause) {
            if (cause.kind() != Refusal.Kind.INVALID) {
                throw cause;
            }
            throw Refusal.of(Stream.concat(Stream.of(Violation.of("ORDER.PAYMENT_FAILED")), cause.violations().stream())
                    .map(violation -> violation.at("accountId"))
                    .toList());
        }
    }
}
