package org.crewbook.store.application.payment;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.UUID;
import org.crewbook.shared.Money;
import org.crewbook.store.domain.payment.CardPayment;
import org.crewbook.store.domain.payment.CardStatus;
import org.jspecify.annotations.Nullable;

/**
 * A payment by card, for an order or into an account.
 *
 * @param checkoutUrl the gateway's page, in the reply to a request for it
 * @param test whether it was made in the gateway's test mode, with no money behind it
 */
@Schema(name = "CardPayment")
public record CardPaymentView(
        UUID id,
        CardStatus status,
        Money amount,
        @Nullable UUID orderId,
        @Nullable UUID accountId,
        Instant payBy,
        @Nullable String checkoutUrl,
        String label,
        boolean test,
        boolean reversed) {
    static CardPaymentView of(CardPayment payment) {
        return new CardPaymentView(
                payment.id(),
                payment.status(),
                payment.amount(),
                payment.order().orElse(null),
                payment.account().orElse(null),
                payment.payBy(),
                null,
                payment.label(),
                payment.isTest(),
                payment.isReversed());
    }

    CardPaymentView payableAt(@Nullable String url) {
        return new CardPaymentView(id, status, amount, orderId, accountId, payBy, url, label, test, reversed);
    }
}
