package org.crewbook.store.application.payment;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.ledger.CardDeposits;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.people.PersonStanding;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.store.application.order.FulfilmentService;
import org.crewbook.store.application.order.OrderQueries;
import org.crewbook.store.domain.order.PaymentMethod;
import org.crewbook.store.domain.payment.CardPayment;
import org.crewbook.store.domain.payment.CardPaymentRepository;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Payments in the gateway's test mode make balances with no money behind them. A treasurer lists them, and takes them back. */
@Service
public class TestPaymentService {

    private static final int MOST_LISTED = 200;

    /** A test payment that has not been reversed. */
    @Schema(name = "TestPayment")
    public record Standing(
            CardPaymentView payment, @Nullable PersonName payer) {}

    private final CardPaymentRepository payments;
    private final OrderQueries orders;
    private final FulfilmentService fulfilment;
    private final CardDeposits deposits;
    private final PeopleDirectory people;

    TestPaymentService(
            CardPaymentRepository payments,
            OrderQueries orders,
            FulfilmentService fulfilment,
            CardDeposits deposits,
            PeopleDirectory people) {
        this.payments = payments;
        this.orders = orders;
        this.fulfilment = fulfilment;
        this.deposits = deposits;
        this.people = people;
    }

    public boolean anyStands() {
        return !payments.standingTests(1).isEmpty();
    }

    /** Newest first. */
    public List<Standing> standing(Actor actor) {
        actor.require(Role.TREASURER);
        Map<PersonId, PersonName> names =
                people.everyone().stream().collect(Collectors.toMap(PersonStanding::id, PersonStanding::named));
        return payments.standingTests(MOST_LISTED).stream()
                .map(payment -> new Standing(CardPaymentView.of(payment), names.get(payment.payer())))
                .toList();
    }

    /** An order that it paid for is refunded first, which brings the money back to where it can be taken from. */
    @Transactional
    public CardPaymentView reverse(Actor actor, UUID id) {
        actor.require(Role.TREASURER);
        CardPayment payment = payments.lock(id).orElseThrow(Refusal::notFound);
        payment.noteReversed();
        payment.order()
                .map(order -> orders.get(actor, order))
                .filter(order -> order.refundable() && order.payment().method() == PaymentMethod.CARD)
                .ifPresent(order -> fulfilment.refund(actor, order.id(), Optional.empty(), false, Optional.empty()));
        // A test that an earlier release credited has no mark in its note.
        deposits.reverse(
                actor, payment.payer(), payment.account(), payment.amount(), List.of(payment.note(), payment.label()));
        return CardPaymentView.of(payment);
    }
}
