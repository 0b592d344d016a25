package org.crewbook.store.application.order;

import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.Till;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.crewbook.store.domain.Basket;
import org.crewbook.store.domain.catalogue.InventoryAllocation;
import org.crewbook.store.domain.catalogue.ProductRepository;
import org.crewbook.store.domain.order.Refund;
import org.crewbook.store.domain.order.RefundService;
import org.crewbook.store.domain.order.StoreOrder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Ships, delivers, cancels and refunds orders. */
@Service
@Transactional
public class FulfilmentService {
    private final OrderLocks locks;
    private final RefundService refunds;
    private final ProductRepository products;
    private final InventoryAllocation inventory;
    private final DocumentNumbering documents;
    private final Till till;
    private final SettlementService settlement;
    private final OrderEventPublisher events;

    FulfilmentService(
            OrderLocks locks,
            RefundService refunds,
            ProductRepository products,
            InventoryAllocation inventory,
            DocumentNumbering documents,
            Till till,
            SettlementService settlement,
            OrderEventPublisher events) {
        this.events = events;
        this.locks = locks;
        this.refunds = refunds;
        this.products = products;
        this.inventory = inventory;
        this.documents = documents;
        this.till = till;
        this.settlement = settlement;
    }

    public OrderView ship(Actor actor, UUID id) {
        actor.require(Role.TREASURER);
        StoreOrder order = locks.lock(actor, id);
        order.ship();
        events.announce(order, "shipped");
        events.shipped(order);
        return locks.viewOf(order);
    }

    public OrderView deliver(Actor actor, UUID id) {
        actor.require(Role.TREASURER);
        StoreOrder order = locks.lock(actor, id);
        order.deliver();
        events.announce(order, "delivered");
        return locks.viewOf(order);
    }

    /** The customer may too. The stock goes back, and any money. */
    public OrderView cancel(Actor actor, UUID id) {
        StoreOrder order = locks.lock(actor, id);
        if (order.isWaiting()) {
            settlement.callOff(order);
            events.cancelled(order, actor);
            return locks.viewOf(order);
        }
        return carryOut(actor, order, refunds.cancel(order), true);
    }

    /** Undoes taking something on the spot. */
    public OrderView putBack(Actor actor, UUID id, Instant now) {
        StoreOrder order = locks.lock(actor, id);
        order.putBack(now);
        return carryOut(actor, order, refunds.cancel(order), true);
    }

    @Transactional(readOnly = true)
    public Refund previewRefund(Actor actor, UUID id, Basket basket, long refundedItemsSeen) {
        actor.require(Role.TREASURER);
        StoreOrder order = locks.read(id);
        order.requireRefundedItems(refundedItemsSeen);
        return refunds.quote(order, Optional.of(basket));
    }

    /**
     * With no basket, it is all that is left. What was never shipped always goes back into stock.
     *
     * @param refundedItemsSeen how many items the asker knew to be refunded already
     */
    public OrderView refund(
            Actor actor, UUID id, Optional<Basket> basket, boolean restock, Optional<Long> refundedItemsSeen) {
        actor.require(Role.TREASURER);
        StoreOrder order = locks.lock(actor, id);
        refundedItemsSeen.ifPresent(order::requireRefundedItems);
        boolean stillHere = order.isUnshipped();
        return carryOut(actor, order, refunds.refund(order, basket), restock || stillHere);
    }

    private OrderView carryOut(Actor actor, StoreOrder order, Refund refund, boolean restock) {
        if (restock) {
            inventory.release(products.lockAll(refund.basket().quantities().keySet()), refund.basket());
        }
        documents.writeCreditNote(order, refund);
        events.announce(order, "refunded");
        if (order.isCancelled()) {
            events.announce(order, "cancelled");
            if (!order.wasTaken()) {
                events.cancelled(order, actor);
            }
        }
        if (refund.total().isPositive()) {
            order.account()
                    .ifPresentOrElse(
                            account -> till.payBack(actor, account, refund.total(), refund.tax(), order.label()),
                            () -> till.takeCash(actor, refund.total().negated(), refund.tax(), order.label()));
            events.refunded(order, refund.total(), actor);
        }
        return locks.viewOf(order);
    }
}
