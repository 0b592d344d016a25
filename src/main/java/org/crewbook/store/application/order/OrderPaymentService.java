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
import org.crewbook.store.application.StoreTermsService;
import org.crewbook.store.application.payment.CardPaymentService;
import org.crewbook.store.domain.order.PaymentMethod;
import org.crewbook.store.domain.order.StoreOrder;
import org.crewbook.store.domain.order.StoreOrderRepository;
import org.springframework.stereotype.Service;

/** Starts the payment of a new order, in whichever way was chosen. */
@Service
public class OrderPaymentService {
    private final SettlementService settlement;
    private final CardPaymentService cards;
    private final StoreOrderRepository orders;
    private final StoreTermsService terms;
    private final Clock clock;

    OrderPaymentService(
            SettlementService settlement,
            CardPaymentService cards,
            StoreOrderRepository orders,
            StoreTermsService terms,
            Clock clock) {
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
                    case CASH -> false;
                })
                .toList();
    }

    OrderView takeOnTheSpot(Actor actor, StoreOrder order, Optional<UUID> accountId) {
        return settlement.chargeTaken(actor, order, accountId, clock.instant());
    }

    /** An order that costs nothing is paid at once. */
    void begin(Actor actor, StoreOrder order, PaymentMethod method, Optional<UUID> accountId) {
        Unit unit = order.total().unit();
        if (!methodsFor(unit).contains(method)) {
            throw Refusal.of(List.of(
                    SettlementService.FAILED.at("method"),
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
