package org.crewbook.store.application.order;

import java.util.UUID;
import org.crewbook.shared.Actor;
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
    private final StoreOrders orders;
    private final OrderQueries queries;

    OrderDesk(StoreOrders orders, OrderQueries queries) {
        this.orders = orders;
        this.queries = queries;
    }

    StoreOrder lock(UUID id) {
        return orders.lock(id).orElseThrow(Refusal::notFound);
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
}
