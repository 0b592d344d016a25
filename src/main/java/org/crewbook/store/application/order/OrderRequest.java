package org.crewbook.store.application.order;

import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.Money;
import org.crewbook.store.domain.order.PaymentMethod;
import org.jspecify.annotations.Nullable;

/**
 * How some goods are to be delivered and paid for.
 *
 * @param zoneId none for an order that is picked up
 * @param accountId for paying from a balance; with none, the customer's fullest account pays
 * @param expectedTotal what the customer was shown
 */
public record OrderRequest(
        Optional<UUID> zoneId,
        @Nullable String address,
        PaymentMethod method,
        Optional<UUID> accountId,
        Optional<Money> expectedTotal) {
    public static OrderRequest pickUp(PaymentMethod method) {
        return new OrderRequest(Optional.empty(), null, method, Optional.empty(), Optional.empty());
    }
}
