package org.crewbook.store.application.payment;

import java.time.Clock;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.CardCheckout;
import org.crewbook.ledger.Till;
import org.crewbook.ledger.TopUps;
import org.crewbook.notifications.Notification;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.crewbook.store.application.order.SettlementService;
import org.crewbook.store.domain.order.PaymentMethod;
import org.crewbook.store.domain.order.StoreOrder;
import org.crewbook.store.domain.payment.CardGateway;
import org.crewbook.store.domain.payment.CardPayment;
import org.crewbook.store.domain.payment.CardPaymentRepository;
import org.crewbook.store.domain.payment.CardStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Keeps the record of payments by card, and acts on what is reported of them. It never calls the gateway's server. */
@Service
public class CardPaymentService implements TopUps {
    private final CardPaymentRepository payments;
    private final CardGateway gateway;
    private final SettlementService settlement;
    private final Till till;
    private final Notifier notifier;
    private final SettingsService settings;
    private final Clock clock;
    private final PeopleDirectory people;

    CardPaymentService(
            CardPaymentRepository payments,
            CardGateway gateway,
            SettlementService settlement,
            Till till,
            Notifier notifier,
            SettingsService settings,
            Clock clock,
            PeopleDirectory people) {
        this.people = people;
        this.payments = payments;
        this.gateway = gateway;
        this.settlement = settlement;
        this.till = till;
        this.notifier = notifier;
        this.settings = settings;
        this.clock = clock;
    }

    @Override
    public boolean areOfferedIn(Unit unit) {
        return gateway.takes(unit);
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public CardPayment openFor(StoreOrder order) {
        gateway.requireTakes(order.total(), "method");
        return payments.save(CardPayment.forOrder(order, label(order.label()), clock.instant()));
    }

    @Transactional
    public CardPaymentView topUp(Actor actor, UUID accountId, Money amount) {
        String account = till.requireCanTopUp(actor, accountId, amount);
        gateway.requireTakes(amount, "amount");
        return CardPaymentView.of(
                payments.save(CardPayment.topUp(actor.id(), accountId, amount, label(account), clock.instant())));
    }

    /** Holding the payer makes two taps take turns, so the second finds the first's payment. */
    @Transactional
    CardPayment findOrOpenFor(CardCheckout.Payable charge) {
        people.hold("id", charge.payer());
        gateway.requireTakes(charge.amount(), "amount");
        return payments.unfinishedFor(charge.chargeId()).stream()
                .filter(payment -> payment.status() == CardStatus.PROCESSING
                        || (payment.amount().equals(charge.amount())
                                && clock.instant().isBefore(payment.payBy())))
                .findFirst()
                .orElseGet(() -> payments.save(CardPayment.forCharge(
                        charge.chargeId(), charge.payer(), charge.amount(), label(charge.title()), clock.instant())));
    }

    /** The webhook, the return page and the job all end here, and take turns. Only the first to bring news acts on it. */
    @Transactional
    CardPaymentView note(UUID id, CardStatus reported, Optional<CardGateway.Report> report) {
        CardPayment payment = payments.lock(id).orElseThrow();
        if (!report.map(payment::adopt).orElse(true)) {
            throw Refusal.of(Refusal.Kind.UNAVAILABLE, Violation.of("CARD.UNAVAILABLE"));
        }
        if (payment.advanceTo(reported)) {
            switch (reported) {
                case PAID -> takeIn(payment);
                case PROCESSING -> payment.order().ifPresent(settlement::confirm);
                default -> payment.order().ifPresent(order -> settlement.lapse(order, waiting -> true));
            }
        }
        return CardPaymentView.of(payment);
    }

    private void takeIn(CardPayment payment) {
        if (payment.order().isEmpty()) {
            till.takeInAndSettle(payment.payer(), payment.account(), payment.charge(), payment.amount(), payment.note())
                    .ifPresent(account -> tellCredited(payment, account));
            return;
        }
        UUID order = payment.order().get();
        UUID account = till.takeIn(payment.payer(), payment.account(), payment.amount(), payment.note());
        if (!settlement.payWithArrived(order, PaymentMethod.CARD, payment.payer(), account)) {
            settlement.lapse(order, waiting -> true);
            tellCredited(payment, account);
        }
    }

    private void tellCredited(CardPayment payment, UUID account) {
        notifier.tell(new Notification(
                payment.payer(),
                NotificationKind.CARD_CREDITED,
                payment.amount().toString(),
                "",
                "/accounts/" + account));
    }

    private String label(String what) {
        return settings.current().name() + " · " + what;
    }
}
