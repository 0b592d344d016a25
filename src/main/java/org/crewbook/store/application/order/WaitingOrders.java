package org.crewbook.store.application.order;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Stream;
import org.crewbook.people.PersonRemoved;
import org.crewbook.platform.jobs.Job;
import org.crewbook.shared.Violation;
import org.crewbook.store.domain.order.OrderStatus;
import org.crewbook.store.domain.order.PaymentMethod;
import org.crewbook.store.domain.order.StoreOrderRepository;
import org.crewbook.store.domain.payment.CardPayment;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Calls off the orders that will not be paid, which frees their stock. */
@Component
class WaitingOrders implements Job {
    private final StoreOrderRepository orders;
    private final SettlementService settlement;
    private final Clock clock;

    WaitingOrders(StoreOrderRepository orders, SettlementService settlement, Clock clock) {
        this.orders = orders;
        this.settlement = settlement;
        this.clock = clock;
    }

    @Override
    public String name() {
        return "expire-waiting-orders";
    }

    @Override
    public Duration interval() {
        return Duration.ofMinutes(5);
    }

    /** A card order normally ends with its payment, after a last word from the gateway. This is for when that is away. */
    @Override
    public void run() {
        Instant now = clock.instant();
        Stream.concat(
                        orders.overdue(PaymentMethod.BANK_TRANSFER, now).stream(),
                        orders.overdue(PaymentMethod.CARD, now.minus(CardPayment.WAIT)).stream())
                .forEach(id -> settlement.lapse(id, order -> order.isOverdue(now)));
    }

    @EventListener
    @Order(3)
    void callOffOrdersOf(PersonRemoved removed) {
        // With their accounts closed, such an order could never be refunded.
        if (orders.existsByCustomerIdAndStatusAndAccountIdNotNull(removed.id(), OrderStatus.PAID)) {
            throw Violation.of("PERSON.HAS_ORDERS").with("name", removed.name()).refusal();
        }
        orders.waitingOf(removed.id()).forEach(id -> settlement.lapse(id, order -> true));
    }
}
