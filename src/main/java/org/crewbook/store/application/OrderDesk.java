package org.crewbook.store.application;

import java.util.UUID;
import org.crewbook.notifications.Notification;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Refusal;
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
    private final Notifier notifier;

    OrderDesk(StoreOrders orders, OrderQueries queries, Notifier notifier) {
        this.orders = orders;
        this.queries = queries;
        this.notifier = notifier;
    }

    StoreOrder checkOut(Actor actor, UUID id) {
        StoreOrder order = orders.lock(id).orElseThrow(Refusal::notFound);
        StoreAccess.require(actor, order.customer());
        return order;
    }

    OrderView filePaid(Actor actor, StoreOrder order) {
        orders.save(order);
        notifier.tell(new Notification(
                order.customer(), NotificationKind.ORDER_PAID, order.label(), "", "/orders/" + order.id()));
        return file(actor, order);
    }

    OrderView file(Actor actor, StoreOrder order) {
        orders.flush();
        return queries.get(actor, order.id());
    }
}
