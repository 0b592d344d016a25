package org.crewbook.store.application.order;

import java.util.List;
import java.util.Optional;
import org.crewbook.ledger.Till;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.crewbook.store.application.pricing.CustomerService;
import org.crewbook.store.application.pricing.QuoteService;
import org.crewbook.store.domain.Basket;
import org.crewbook.store.domain.catalogue.InventoryAllocation;
import org.crewbook.store.domain.catalogue.Product;
import org.crewbook.store.domain.catalogue.ProductRepository;
import org.crewbook.store.domain.order.StoreOrder;
import org.crewbook.store.domain.pricing.Customer;
import org.crewbook.store.domain.pricing.Quote;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A treasurer sells over the counter, to a member or a guest. The cash is the organisation's at once, and no balance changes. */
@Service
public class CashSaleService {

    private final CustomerService customers;
    private final ProductRepository products;
    private final QuoteService quotes;
    private final InventoryAllocation inventory;
    private final DocumentNumbering documents;
    private final Till till;
    private final OrderEventPublisher events;
    private final OrderLocks locks;

    CashSaleService(
            CustomerService customers,
            ProductRepository products,
            QuoteService quotes,
            InventoryAllocation inventory,
            DocumentNumbering documents,
            Till till,
            OrderEventPublisher events,
            OrderLocks locks) {
        this.customers = customers;
        this.products = products;
        this.quotes = quotes;
        this.inventory = inventory;
        this.documents = documents;
        this.till = till;
        this.events = events;
        this.locks = locks;
    }

    @Transactional(readOnly = true)
    public Quote quote(Actor treasurer, Optional<PersonId> member, Basket basket) {
        treasurer.require(Role.TREASURER);
        return inCash(member.map(id -> quotes.quote(treasurer, id, basket, Optional.empty()))
                .orElseGet(() -> quotes.quote(Customer.guestOf(treasurer.id(), ""), basket)));
    }

    @Transactional
    public OrderView sell(
            Actor treasurer, Optional<PersonId> member, Basket basket, Optional<Money> shownTotal, Wording wording) {
        treasurer.require(Role.TREASURER);
        Customer customer = member.map(id -> customers.hold(treasurer, id))
                .orElseGet(() -> Customer.guestOf(treasurer.id(), wording.text("sale.guest")));
        List<Product> locked = products.lockAll(basket.quantities().keySet());
        Quote quote = inCash(quotes.quote(customer, basket, locked, Optional.empty()));
        shownTotal.ifPresent(quote::requireTotal);
        inventory.reserve(locked, basket);
        StoreOrder order = documents.newOrder(customer, quote, Optional.empty());
        events.announce(order, "placed");
        order.sellForCash(member.isEmpty(), documents.newInvoice());
        if (order.total().isPositive()) {
            till.takeCash(treasurer, order.total(), order.tax(), order.label());
        }
        OrderView sold = locks.viewOf(order);
        events.handedOver(order, sold, treasurer);
        return sold;
    }

    private static Quote inCash(Quote quote) {
        String code = quote.total().unit().code();
        if (Unit.findCurrency(code).isEmpty()) {
            throw Violation.of("ORDER.METHOD_NOT_OFFERED")
                    .with("currency", code)
                    .refusal();
        }
        return quote;
    }
}
