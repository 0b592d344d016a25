package org.crewbook.store.application.order;

import java.util.UUID;
import org.crewbook.platform.webhooks.Topic;
import org.crewbook.platform.webhooks.Webhooks;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.store.application.StoreAccess;
import org.crewbook.store.domain.order.StoreOrder;
import org.crewbook.store.domain.order.StoreOrders;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Takes orders out under lock, and files them again. */
@Component
@Transactional(propagation = Propagation.MANDATORY)
class OrderDesk {
    /** What a webhook is told. */
    private record Announced(UUID id, String label, PersonId customerId, Money total) {}

    private final StoreOrders orders;
    private final OrderQueries queries;
    private final Webhooks webhooks;

    OrderDesk(StoreOrders orders, OrderQueries queries, Webhooks webhooks) {
        this.orders = orders;
        this.queries = queries;
        this.webhooks = webhooks;
    }

    StoreOrder lock(UUID id) {
        return orders.lock(id).orElseThrow(Refusal::notFound);
    }

    @Transactional(propagation = Propagation.MANDATORY, readOnly = true)
    StoreOrder read(UUID id) {
        return orders.findById(id).orElseThrow(Refusal::notFound);
    }

    StoreOrder checkOut(Actor actor, UUID id) {
        StoreOrder order = lock(id);
        StoreAccess.require(actor, order.customer());
        return order;
    }

    OrderView file(StoreOrder order) {
        orders.flush();
        return queries.get(order.id());
    }

    /** Tells webhooks what has happened to it, such as "paid". */
    void announce(StoreOrder order, String what) {
        webhooks.announce(
                Topic.ORDER, what, () -> new Announced(order.id(), order.label(), order.customer(), order.total()));
    }
}
