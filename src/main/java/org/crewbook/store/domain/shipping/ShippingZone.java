package org.crewbook.store.domain.shipping;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Subject;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/**
 * Somewhere that the store sends orders to, in one unit.
 *
 * @param rates lightest first
 * @param freeFrom the value of goods from which shipping costs nothing, if there is one
 */
public record ShippingZone(
        UUID id,
        String name,
        String currency,
        List<Rate> rates,
        @Nullable Money freeFrom) {
    public static final TextRule NAME = TextRule.line("name", 1, 80);
    public static final int MOST_RATES = 8;
    private static final int MOST_GRAMS = 1_000_000_000;

    /** The price of a parcel that weighs at most so much. */
    public record Rate(int upToGrams, Money price) {
        public static Rate typed(long upToGrams, Money price) {
            return new Rate(Fields.within("rates", upToGrams, 1, MOST_GRAMS), price.requireNotNegative("rates"));
        }
    }

    public static ShippingZone typed(
            UUID id, @Nullable String name, Unit unit, Supplier<List<Rate>> rates, Supplier<Optional<Money>> freeFrom) {
        Checks checks = new Checks();
        ShippingZone zone = new ShippingZone(
                id,
                checks.text(NAME, name),
                unit.code(),
                checks.attempt(() -> inOrder(rates.get()), List.of()),
                checks.attempt(
                                () -> freeFrom.get().map(value -> value.requireNotNegative("freeFrom")),
                                Optional.<Money>empty())
                        .orElse(null));
        checks.refuseIfAny();
        return zone;
    }

    /** The lightest rate that takes the parcel. Free shipping does not lift the limit on weight. */
    Money priceFor(long grams, Money goods) {
        if (!goods.unit().code().equals(currency)) {
            throw Violation.of("SHIPPING.OTHER_CURRENCY")
                    .about(Subject.SHIPPING_ZONE)
                    .with("name", name)
                    .with("currency", currency)
                    .refusal();
        }
        Rate rate = rates.stream()
                .filter(each -> grams <= each.upToGrams())
                .findFirst()
                .orElseThrow(() -> Violation.of("SHIPPING.TOO_HEAVY")
                        .about(Subject.SHIPPING_ZONE)
                        .with("name", name)
                        .with("grams", grams)
                        .with("maximum", rates.get(rates.size() - 1).upToGrams())
                        .refusal());
        return freeFrom == null || freeFrom.exceeds(goods) ? rate.price() : Money.zero(goods.unit());
    }

    private static List<Rate> inOrder(List<Rate> rates) {
        if (rates.isEmpty()) {
            throw Fields.missing("rates");
        }
        if (rates.size() > MOST_RATES) {
            throw Fields.tooMany("rates", MOST_RATES);
        }
        if (rates.stream().map(Rate::upToGrams).distinct().count() < rates.size()) {
            throw Violation.of("SHIPPING.WEIGHT_TWICE").at("rates").refusal();
        }
        return rates.stream().sorted(Comparator.comparingInt(Rate::upToGrams)).toList();
    }
}
