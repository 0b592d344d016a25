package org.crewbook.store.application.order;

import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.crewbook.ledger.Till;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.crewbook.store.domain.Basket;
import org.crewbook.store.domain.catalogue.InventoryAllocation;
import org.crewbook.store.domain.catalogue.ProductRepository;
import org.crewbook.store.domain.order.PaymentMethod;
import org.crewbook.store.domain.order.StoreOrder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Ends an order's wait: it is paid, or called off. Money from outside goes into the customer's own account first, and the
 * order is paid from there. So whatever comes late, short or twice is the customer's to spend, and never lost.
 */
@Service
@Transactional
public class SettlementService {
    static final Violation FAILED = Violation.of("ORDER.PAYMENT_FAILED");

    private final OrderLocks locks;
    private final DocumentNumbering documents;
    private final Till till;
    private final ProductRepository products;
    private final InventoryAllocation inventory;
    private final OrderEventPublisher events;

    SettlementService(
            OrderLocks locks,
            DocumentNumbering documents,
            Till till,
            ProductRepository products,
            InventoryAllocation inventory,
            OrderEventPublisher events) {
        this.locks = locks;
        this.documents = documents;
        this.till = till;
        this.products = products;
        this.inventory = inventory;
        this.events = events;
    }

    /** The customer may change their mind about how to pay. */
    public OrderView payFromBalance(Actor actor, UUID id, Optional<UUID> accountId) {
        StoreOrder order = locks.lock(actor, id);
        order.requireWaiting();
        charge(actor, order, PaymentMethod.BALANCE, accountId);
        return locks.viewOf(order);
    }

    /** A treasurer has seen the money in the bank. This deposits what the books lack of it, which its bank line will match. */
    public OrderView noteTransfer(Actor actor, UUID id) {
        actor.require(Role.TREASURER);
        StoreOrder order = locks.lock(actor, id);
        String reference = order.requireAwaitedReference();
        Money missing = order.total()
                .minus(till.depositedWith(
                        reference, order.customer(), order.total().unit()));
        charge(
                actor,
                order,
                PaymentMethod.BANK_TRANSFER,
                missing.isPositive()
                        ? Optional.of(till.deposit(actor, order.customer(), missing, reference))
                        : Optional.empty());
        return locks.viewOf(order);
    }

    /** Pays with money that has just reached the account, if the order still waits and the account can pay. Returns whether it did. */
    public boolean payWithArrived(UUID id, PaymentMethod method, PersonId by, UUID accountId) {
        StoreOrder order = locks.lock(id);
        boolean paid = order.isWaiting() && till.tryToCharge(by, accountId, order.total(), order.tax(), order.label());

        if (paid) {
            complete(order, method, Optional.of(accountId));
        }
        return paid;
    }

    /** A payment is on its way, so the order no longer expires. */
    public void confirm(UUID id) {
        locks.lock(id).confirmIfPending();
    }

    /** Calls the order off if it meets the condition, and tells the customer. */
    public void lapse(UUID id, Predicate<StoreOrder> condition) {
        StoreOrder order = locks.lock(id);
        if (order.isWaiting() && condition.test(order)) {
            callOff(order);
            events.lapsed(order);
        }
    }

    void callOff(StoreOrder order) {
        Basket reserved = order.callOff();
        events.announce(order, "cancelled");
        inventory.release(products.lockAll(reserved.quantities().keySet()), reserved);
    }

    void charge(Actor actor, StoreOrder order, PaymentMethod method, Optional<UUID> accountId) {
        complete(order, method, takeFromBalance(actor, order, accountId));
    }

    /** Nobody needs a mail about a snack that they took themselves. */
    OrderView chargeTaken(Actor actor, StoreOrder order, Optional<UUID> accountId, Instant now) {
        Optional<UUID> paidFrom = takeFromBalance(actor, order, accountId);
        order.confirmIfPending();
        order.pay(PaymentMethod.BALANCE, paidFrom, documents.newInvoice());
        order.noteTaken(now);
        OrderView taken = locks.viewOf(order);
        events.handedOver(order, taken, actor);
        return taken;
    }

    private Optional<UUID> takeFromBalance(Actor actor, StoreOrder order, Optional<UUID> accountId) {
        try {
            return order.total().isZero()
                    ? Optional.empty()
                    : Optional.of(
                            till.charge(actor, order.customer(), accountId, order.total(), order.tax(), order.label()));
        } catch (Refusal cause) {
            if (cause.kind() != Refusal.Kind.INVALID) {
                throw cause;
            }
            throw Refusal.of(Stream.concat(Stream.of(FAILED), cause.violations().stream())
                    .map(violation -> violation.at("accountId"))
                    .toList());
        }
    }

    private void complete(StoreOrder order, PaymentMethod method, Optional<UUID> paidFrom) {
        order.confirmIfPending();
        order.pay(method, paidFrom, documents.newInvoice());
        events.announce(order, "paid");
        events.paid(locks.viewOf(order));
    }
}
