package org.crewbook.store.application.payment;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.crewbook.ledger.CardCheckout;
import org.crewbook.ledger.Debts;
import org.crewbook.platform.PublicAddress;
import org.crewbook.platform.jobs.Job;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.crewbook.store.application.StoreAccess;
import org.crewbook.store.application.order.OrderQueries;
import org.crewbook.store.domain.order.OrderStatus;
import org.crewbook.store.domain.payment.CardGateway;
import org.crewbook.store.domain.payment.CardPayment;
import org.crewbook.store.domain.payment.CardPaymentRepository;
import org.crewbook.store.domain.payment.CardStatus;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/**
 * Talks to the gateway, outside any transaction. A webhook or a returning browser is only a cue to ask the gateway how
 * things stand, so it does not matter how many come, or in what order.
 */
@Service
public class CardGatewayService implements Job, CardCheckout {
    private static final Logger LOG = LoggerFactory.getLogger(CardGatewayService.class);

    private final CardPaymentRepository payments;
    private final CardGateway gateway;
    private final CardPaymentService cardPayments;
    private final OrderQueries orders;
    private final PublicAddress address;
    private final Clock clock;
    private final Debts debts;

    CardGatewayService(
            CardPaymentRepository payments,
            CardGateway gateway,
            CardPaymentService cardPayments,
            OrderQueries orders,
            PublicAddress address,
            Clock clock,
            Debts debts) {
        this.debts = debts;
        this.payments = payments;
        this.gateway = gateway;
        this.cardPayments = cardPayments;
        this.orders = orders;
        this.address = address;
        this.clock = clock;
    }

    /** If the gateway is away, this is what was last known. */
    public CardPaymentView refresh(Actor actor, UUID id) {
        return refresh(find(actor, id));
    }

    @Override
    public boolean takes(Unit unit) {
        return gateway.takes(unit);
    }

    @Override
    public String begin(Payable charge) {
        return requireNonNull(begin(cardPayments.findOrOpenFor(charge), true).checkoutUrl());
    }

    @Override
    public boolean refresh(UUID chargeId) {
        List<CardStatus> statuses = payments.unfinishedFor(chargeId).stream()
                .map(payment -> refresh(payment).status())
                .toList();
        return statuses.contains(CardStatus.PROCESSING);
    }

    /** Gives the address at which to pay. If the gateway will never take the payment, it has failed. */
    public CardPaymentView begin(Actor actor, UUID id) {
        CardPayment payment = find(actor, id);
        boolean wanted = payment.order()
                .map(order -> orders.get(actor, order).status() == OrderStatus.PENDING)
                .orElse(true);
        return begin(payment, wanted);
    }

    /** Sessions that are not ours are passed over: one account at the gateway may serve other programs too. */
    public void hear(String message, String signature) {
        gateway.sessionNamedIn(message, signature)
                .flatMap(payments::findBySessionId)
                .ifPresent(payment -> note(payment, gateway.look(payment)));
    }

    @Override
    public String name() {
        return "follow-card-payments";
    }

    @Override
    public Duration interval() {
        return Duration.ofMinutes(5);
    }

    /** Closes what is no longer wanted, and makes up for webhooks that never came. */
    @Override
    public void run() {
        payments.unwanted(clock.instant())
                .forEach(payment -> follow(
                        payment,
                        () -> payment.session().isPresent()
                                ? note(payment, gateway.close(payment))
                                : cardPayments.note(payment.id(), CardStatus.EXPIRED, Optional.empty())));
        payments.processing().forEach(payment -> follow(payment, () -> note(payment, gateway.look(payment))));
    }

    private CardPaymentView refresh(CardPayment payment) {
        try {
            return payment.session().isPresent() && payment.status() != CardStatus.PAID
                    ? note(payment, gateway.look(payment))
                    : CardPaymentView.of(payment);
        } catch (Refusal away) {
            return CardPaymentView.of(payment);
        }
    }

    private CardPaymentView begin(CardPayment payment, boolean wanted) {
        if (!wanted || payment.status() != CardStatus.OPEN || !clock.instant().isBefore(payment.payBy())) {
            throw over();
        }
        CardGateway.Report report = payment.session().isPresent() ? gateway.look(payment) : open(payment);
        CardPaymentView now = note(payment, report);
        return now.payableAt(
                report.url().filter(url -> now.status() == CardStatus.OPEN).orElseThrow(CardGatewayService::over));
    }

    private CardGateway.Report open(CardPayment payment) {
        try {
            return gateway.open(
                    payment,
                    payment.charge()
                            .map(debts::payUrlOf)
                            .orElseGet(() -> address.of("/card-payments/" + payment.id())));
        } catch (Refusal refusal) {
            if (refusal.kind() == Refusal.Kind.INVALID) {
                cardPayments.note(payment.id(), CardStatus.FAILED, Optional.empty());
            }
            throw refusal;
        }
    }

    private CardPaymentView note(CardPayment payment, CardGateway.Report report) {
        return cardPayments.note(payment.id(), report.status(), Optional.of(report));
    }

    private CardPayment find(Actor actor, UUID id) {
        CardPayment payment = payments.findById(id).orElseThrow(Refusal::notFound);
        StoreAccess.require(actor, payment.payer());
        return payment;
    }

    private static void follow(CardPayment payment, Supplier<CardPaymentView> step) {
        try {
            LOG.debug("Card payment {} is {}", payment.id(), step.get().status());
        } catch (Refusal refusal) {
            LOG.warn("Card payment {} will be looked at again: {}", payment.id(), refusal.code());
        }
    }

    private static Refusal over() {
        return Violation.of("CARD.OVER").refusal();
    }
}
