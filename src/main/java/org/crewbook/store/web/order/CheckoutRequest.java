package org.crewbook.store.web.order;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.platform.api.MoneyJson;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Fields;
import org.crewbook.store.application.order.OrderRequest;
import org.crewbook.store.domain.order.PaymentMethod;
import org.jspecify.annotations.Nullable;

/** The part of a request that says how an order is delivered and paid. */
@Schema(name = "Checkout")
record CheckoutRequest(
        @Nullable Payment payment,
        @Nullable Destination delivery,
        @Nullable MoneyJson expectedTotal) {
    record Payment(@Nullable PaymentMethod method, @Nullable UUID accountId) {}

    record Destination(@Nullable UUID zoneId, @Nullable String address) {}

    static Optional<UUID> zoneOf(@Nullable Destination delivery) {
        return Optional.ofNullable(delivery).map(given -> Fields.required("delivery.zoneId", given.zoneId()));
    }

    OrderRequest read(UnitService units) {
        Payment wanted = Fields.required("payment", payment);
        return new OrderRequest(
                zoneOf(delivery),
                delivery == null ? null : delivery.address(),
                Fields.required("payment.method", wanted.method()),
                Optional.ofNullable(wanted.accountId()),
                Optional.ofNullable(expectedTotal).map(total -> MoneyJson.read("expectedTotal", total, units)));
    }
}
