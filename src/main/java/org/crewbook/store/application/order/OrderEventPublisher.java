package org.crewbook.store.application.order;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.notifications.Notification;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.webhooks.Topic;
import org.crewbook.platform.webhooks.WebhookService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.store.application.StoreTermsService;
import org.crewbook.store.domain.order.OrderStatus;
import org.crewbook.store.domain.order.StoreOrder;
import org.crewbook.store.domain.shipping.Delivery;
import org.springframework.stereotype.Component;

/** Tells a customer what became of their order, the treasurers what there is to do, and the webhooks. */
@Component
class OrderEventPublisher {
    private record WebhookPayload(UUID id, String label, PersonId customerId, Money total) {}

    private final WebhookService webhooks;
    private final Notifier notifier;

    private final PeopleDirectory people;
    private final StoreTermsService terms;

    OrderEventPublisher(Notifier notifier, PeopleDirectory people, StoreTermsService terms, WebhookService webhooks) {
        this.webhooks = webhooks;
        this.notifier = notifier;
        this.people = people;
        this.terms = terms;
    }

    /** Tells webhooks what has happened to it, such as "paid". */
    void announce(StoreOrder order, String what) {
        webhooks.announce(
                Topic.ORDER,
                what,
                () -> new WebhookPayload(order.id(), order.label(), order.customer(), order.total()));
    }

    void placed(OrderView order, Actor actor) {
        String label = "#" + order.number();
        String path = "/orders/" + order.id();
        people.treasurers()
                .forEach(treasurer -> notifier.tellOther(
                        actor, treasurer, NotificationKind.ORDER_PLACED, label, path, order.total()));
        if (order.status() == OrderStatus.PENDING) {
            notifier.tell(
                    new Notification(order.customer().id(), NotificationKind.ORDER_PAYMENT_DUE, label, "", path)
                            .of(order.total()),
                    wording -> howToPay(order, wording));
        }
    }

    /** It was paid and handed over in one go. */
    void handedOver(StoreOrder order, OrderView view, Actor actor) {
        List.of("paid", "shipped", "delivered").forEach(what -> announce(order, what));
        if (!actor.is(order.customer())) {
            paid(view);
        }
    }

    void shipped(StoreOrder order) {
        NotificationKind kind = order.isPickedUp() ? NotificationKind.ORDER_READY : NotificationKind.ORDER_SHIPPED;
        notifier.tell(new Notification(order.customer(), kind, order.label(), "", pathOf(order)));
    }

    void refunded(StoreOrder order, Money amount, Actor actor) {
        notifier.tellOther(
                actor,
                order.isForGuest() ? null : order.customer(),
                NotificationKind.ORDER_REFUNDED,
                order.label(),
                pathOf(order),
                amount);
    }

    void cancelled(StoreOrder order, Actor actor) {
        Stream.concat(Stream.of(order.customer()), people.treasurers().stream())
                .distinct()
                .forEach(person -> notifier.tellOther(
                        actor, person, NotificationKind.ORDER_CANCELLED, order.label(), pathOf(order), order.total()));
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
        notifier.tell(
                new Notification(order.customer(), NotificationKind.ORDER_LAPSED, order.label(), "", pathOf(order)));
        people.treasurers().stream()
                .filter(treasurer -> !treasurer.equals(order.customer()))
                .forEach(treasurer -> notifier.tell(new Notification(
                        treasurer, NotificationKind.ORDER_CANCELLED, order.label(), "", pathOf(order))));
    }

    private List<String> howToPay(OrderView order, Wording wording) {
        List<String> paragraphs = new ArrayList<>(List.of(
                wording.text(
                        "order.payBy",
                        order.total(),
                        requireNonNull(order.payment().payBy())),
                wording.text("order.held")));
        String reference = order.payment().reference();
        if (reference != null) {
            String bank =
                    Fields.given(terms.current().bankDetails()).orElseGet(() -> wording.text("order.noBankDetails"));
            paragraphs.add(wording.text("order.reference") + ": " + reference);
            paragraphs.add(wording.text("field.bankDetails") + ": " + bank.replaceAll("\\s*\n\\s*", ", "));
        }
        return paragraphs;
    }

    private static String pathOf(StoreOrder order) {
        return "/orders/" + order.id();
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
