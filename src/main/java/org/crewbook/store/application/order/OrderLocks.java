package org.crewbook.store.application.order;

import java.util.UUID;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Refusal;
import org.crewbook.store.application.StoreAccess;
import org.crewbook.store.domain.order.StoreOrder;
import org.crewbook.store.domain.order.StoreOrderRepository;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Loads orders to be changed, and reads them back afterwards. */
@Component
@Transactional(propagation = Propagation.MANDATORY)
class OrderLocks {

    private final StoreOrderRepository orders;
    private final OrderQueries queries;

    OrderLocks(StoreOrderRepository orders, OrderQueries queries) {
        this.orders = orders;
        this.queries = queries;
    }

    StoreOrder lock(UUID id) {
        return orders.lock(id).orElseThrow(Refusal::notFound);
    }

    @Transactional(propagation = Propagation.MANDATORY, readOnly = true)
    StoreOrder read(UUID id) {
        return orders.findById(id).orElseThrow(Refusal::notFound);
    }

    StoreOrder lock(Actor actor, UUID id) {
        StoreOrder order = lock(id);
        StoreAccess.require(actor, order.customer());
        return order;
    }

    OrderView viewOf(StoreOrder order) {
        orders.flush();
        return queries.get(order.id());
    }
}
