package org.crewbook.store.application.order;

import java.util.ArrayList;
import java.util.List;
import org.crewbook.notifications.Notification;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.platform.language.Wording;
import org.crewbook.store.domain.order.StoreOrder;
import org.crewbook.store.domain.shipping.Delivery;
import org.springframework.stereotype.Component;

/** Tells a customer what became of their order. */
@Component
class OrderNews {
    private final Notifier notifier;

    OrderNews(Notifier notifier) {
        this.notifier = notifier;
    }

    /** By mail, this is the order's confirmation. */
    void paid(OrderView order) {
        notifier.tell(
                new Notification(
                        order.customer().id(),
                        NotificationKind.ORDER_PAID,
                        "#" + order.number(),
                        "",
                        "/orders/" + order.id()),
                wording -> confirmation(order, wording));
    }

    void lapsed(StoreOrder order) {
        notifier.tell(new Notification(
                order.customer(), NotificationKind.ORDER_LAPSED, order.label(), "", "/orders/" + order.id()));
    }

    private static List<String> confirmation(OrderView order, Wording wording) {
        List<String> paragraphs = new ArrayList<>();
        order.lines()
                .forEach(line ->
                        paragraphs.add(wording.text("order.mail.line", line.quantity(), line.name(), line.paid())));
        Delivery delivery = order.delivery();
        paragraphs.add(
                delivery == null
                        ? wording.text("order.mail.pickUp")
                        : wording.text(
                                "order.mail.shipping",
                                delivery.address().replaceAll("\\s*\n\\s*", ", "),
                                order.shipping()));
        paragraphs.add(wording.text("order.mail.total", order.total(), String.valueOf(order.invoiceNumber())));
        return paragraphs;
    }
}
