package org.crewbook.store.infrastructure;

import static java.util.Objects.requireNonNullElse;

import com.stripe.model.BalanceTransaction;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Unit;
import org.crewbook.store.domain.payment.CardGateway;

/** Reads fees, payouts and disputes out of Stripe's balance transactions. */
final class StripeMovements {

    private static final Map<String, CardGateway.Movement.Kind> BY_CATEGORY = Map.of(
            "fee", CardGateway.Movement.Kind.FEE,
            "payout", CardGateway.Movement.Kind.PAYOUT,
            "payout_reversal", CardGateway.Movement.Kind.PAYOUT,
            "dispute", CardGateway.Movement.Kind.DISPUTE,
            "dispute_reversal", CardGateway.Movement.Kind.DISPUTE);

    private StripeMovements() {}

    /** Any transaction may carry a fee, and a payment is booked already. */
    static Stream<CardGateway.Movement> in(BalanceTransaction transaction) {
        Instant at = Instant.ofEpochSecond(transaction.getCreated());
        String text = "Stripe " + Fields.given(transaction.getDescription()).orElse(transaction.getId());
        return Unit.findCurrency(transaction.getCurrency().toUpperCase(Locale.ROOT)).stream()
                .flatMap(unit -> Stream.concat(
                        Stream.ofNullable(BY_CATEGORY.get(requireNonNullElse(transaction.getReportingCategory(), "")))
                                .map(kind -> new CardGateway.Movement(
                                        transaction.getId(),
                                        kind,
                                        StripeAmounts.read(transaction.getAmount(), unit),
                                        at,
                                        text)),
                        Stream.of(new CardGateway.Movement(
                                transaction.getId() + " fee",
                                CardGateway.Movement.Kind.FEE,
                                StripeAmounts.read(-requireNonNullElse(transaction.getFee(), 0L), unit),
                                at,
                                text))))
                .filter(movement -> !movement.change().isZero());
    }
}
