package org.crewbook.store.web.pricing;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;
import org.crewbook.store.domain.shipping.ShippingZone;
import org.jspecify.annotations.Nullable;

/** A shipping zone as it is written. Its amounts are in its currency. */
@Schema(name = "ShippingZone")
record ZoneTexts(
        @Nullable UUID id,
        @Nullable String name,
        @Nullable String currency,
        @Nullable List<ShippingRate> rates,
        @Nullable String freeFrom) {
    record ShippingRate(@Nullable Long upToGrams, @Nullable String price) {}

    static ZoneTexts of(ShippingZone zone) {
        return new ZoneTexts(
                zone.id(),
                zone.name(),
                zone.currency(),
                zone.rates().stream()
                        .map(rate -> new ShippingRate(
                                (long) rate.upToGrams(), rate.price().amount().toPlainString()))
                        .toList(),
                Optional.ofNullable(zone.freeFrom())
                        .map(value -> value.amount().toPlainString())
                        .orElse(null));
    }

    ShippingZone read(UUID itsId, UnitService units) {
        Unit unit = units.require("currency", currency);
        return ShippingZone.typed(
                itsId,
                name,
                unit,
                () -> requireNonNullElse(rates, List.<ShippingRate>of()).stream()
                        .map(rate -> ShippingZone.Rate.typed(
                                Fields.required(
                                        "rates", Fields.required("rates", rate).upToGrams()),
                                Money.parse("rates", rate.price(), unit)))
                        .toList(),
                () -> Fields.given(freeFrom).map(text -> Money.parse("freeFrom", text, unit)));
    }
}
