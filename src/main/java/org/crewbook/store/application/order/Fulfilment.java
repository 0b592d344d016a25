package org.crewbook.store.application.order;

import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.Till;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.crewbook.store.domain.Basket;
import org.crewbook.store.domain.catalogue.InventoryAllocation;
import org.crewbook.store.domain.catalogue.Products;
import org.crewbook.store.domain.order.Refund;
import org.crewbook.store.domain.order.RefundService;
import org.crewbook.store.domain.order.StoreOrder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Ships, delivers, cancels and refunds orders. */
@Service
@Transactional
public class Fulfilment {
    private final OrderDesk desk;
    private final RefundService refunds;
    private final Products products;
    private final InventoryAllocation inventory;
    private final Documents documents;
    private final Till till;
    private final Settlement settlement;
    private final OrderNews news;

    Fulfilment(
            OrderDesk desk,
            RefundService refunds,
            Products products,
            InventoryAllocation inventory,
            Documents documents,
            Till till,
            Settlement settlement,
            OrderNews news) {
        this.news = news;
        this.desk = desk;
        this.refunds = refunds;
        this.products = products;
        this.inventory = inventory;
        this.documents = documents;
        this.till = till;
        this.settlement = settlement;
    }

    public OrderView ship(Actor actor, UUID id) {
        actor.require(Role.TREASURER);
        StoreOrder order = desk.checkOut(actor, id);
        order.ship();
        desk.announce(order, "shipped");
        news.shipped(order);
        return desk.file(order);
    }

    public OrderView deliver(Actor actor, UUID id) {
        actor.require(Role.TREASURER);
        StoreOrder order = desk.checkOut(actor, id);
        order.deliver();
        desk.announce(order, "delivered");
        return desk.file(order);
    }

    /** The customer may too. The stock goes back, and any money. */
    public OrderView cancel(Actor actor, UUID id) {
        StoreOrder order = desk.checkOut(actor, id);
        if (order.isWaiting()) {
            settlement.callOff(order);
            news.cancelled(order, actor);
            return desk.file(order);
        }
        return carryOut(actor, order, refunds.cancel(order), true);
    }

    @Transactional(readOnly = true)
    public Refund previewRefund(Actor actor, UUID id, Basket basket, long refundedItemsSeen) {
        actor.require(Role.TREASURER);
        StoreOrder order = desk.read(id);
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
        StoreOrder order = desk.checkOut(actor, id);
        refundedItemsSeen.ifPresent(order::requireRefundedItems);
        boolean stillHere = order.isUnshipped();
        return carryOut(actor, order, refunds.refund(order, basket), restock || stillHere);
    }

    private OrderView carryOut(Actor actor, StoreOrder order, Refund refund, boolean restock) {
        if (restock) {
            inventory.release(products.lockAll(refund.basket().quantities().keySet()), refund.basket());
        }
        documents.writeCreditNote(order, refund);
        desk.announce(order, "refunded");
        if (order.isCancelled()) {
            desk.announce(order, "cancelled");
            news.cancelled(order, actor);
        }
        if (refund.total().isPositive()) {
            till.payBack(actor, order.account().orElseThrow(), refund.total(), order.label());
            news.refunded(order, refund.total(), actor);
        }
        return desk.file(order);
    }
}
