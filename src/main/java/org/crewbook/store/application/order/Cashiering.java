package org.crewbook.store.application.order;

import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.Actor;
import org.crewbook.shared.References;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.crewbook.store.application.Terms;
import org.crewbook.store.application.payment.CardDesk;
import org.crewbook.store.domain.order.PaymentMethod;
import org.crewbook.store.domain.order.StoreOrder;
import org.crewbook.store.domain.order.StoreOrders;
import org.springframework.stereotype.Service;

/** Starts the payment of a new order, in whichever way was chosen. */
@Service
public class Cashiering {
    private final Settlement settlement;
    private final CardDesk cards;
    private final StoreOrders orders;
    private final Terms terms;
    private final Clock clock;

    Cashiering(Settlement settlement, CardDesk cards, StoreOrders orders, Terms terms, Clock clock) {
        this.settlement = settlement;
        this.cards = cards;
        this.orders = orders;
        this.terms = terms;
        this.clock = clock;
    }

    /** Banks and cards move currencies, not points or hours. */
    public List<PaymentMethod> methodsFor(Unit unit) {
        return Arrays.stream(PaymentMethod.values())
                .filter(method -> switch (method) {
                    case BALANCE -> true;
                    case BANK_TRANSFER -> Unit.findCurrency(unit.code()).isPresent();
                    case CARD -> cards.areOfferedIn(unit);
                })
                .toList();
    }

    /** An order that costs nothing is paid at once. */
    void begin(Actor actor, StoreOrder order, PaymentMethod method, Optional<UUID> accountId) {
        Unit unit = order.total().unit();
        if (!methodsFor(unit).contains(method)) {
            throw Refusal.of(List.of(
                    Settlement.FAILED.at("method"),
                    Violation.of("ORDER.METHOD_NOT_OFFERED").at("method").with("currency", unit.code())));
        }
        if (method == PaymentMethod.BALANCE || order.total().isZero()) {
            settlement.charge(actor, order, PaymentMethod.BALANCE, accountId);
        } else if (method == PaymentMethod.BANK_TRANSFER) {
            order.awaitTransfer(
                    References.unused(orders::existsByReference),
                    clock.instant().plus(Duration.ofDays(terms.current().bankWaitDays())));
        } else {
            order.awaitCard(cards.openFor(order).payBy());
        }
    }
}
