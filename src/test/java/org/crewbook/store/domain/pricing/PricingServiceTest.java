package org.crewbook.store.domain.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Unit;
import org.crewbook.store.domain.catalogue.Product;
import org.crewbook.store.domain.catalogue.ProductDetails;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PricingServiceTest {
    private static final Unit USD = Unit.currency("currency", "USD");
    private static final ZonedDateTime NOW = ZonedDateTime.parse("2027-01-31T23:59:00+09:00");
    private static final LocalDate TODAY = NOW.toLocalDate();
    private static final Customer GOLD = new Customer(
            PersonId.random(),
            "Mina",
            Tier.GOLD,
            NOW.minusDays(30).minusHours(23).toInstant());

    private final PricingService pricing = new PricingService(Category::tax);

    @Test
    void roundsOnceAtTheEnd() {
        // Rounding each step would give 0.05, 0.03 and 0.02.
        assertThat(price("0.05", 1, true, off("50"), off("40")).total()).isEqualTo(usd("0.01"));
    }

    @Test
    void takesTheBestVolumeDiscountThatIsReachedEvenIfALaterOneIsWorse() {
        assertThat(price("100", 10, true).steps())
                .extracting(step -> step.kind() + " " + step.remaining())
                .containsExactly("BASE 1000.00 USD", "TIER 900.00 USD", "VOLUME 720.00 USD");
    }

    @Test
    void furtherDiscountsGoInOrderAndStopAtZero() {
        assertThat(price("100", 1, true, fixed(usd("10")), off("50")).total()).isEqualTo(usd("40"));
        assertThat(price("100", 1, true, off("50"), fixed(usd("10"))).total()).isEqualTo(usd("35"));
        assertThat(price("100", 1, true, fixed(usd("500"))).total()).isEqualTo(usd("0"));
        assertThat(price("100", 1, true, fixed(Money.ofStored("10 PTS"))).total())
                .isEqualTo(usd("90"));
    }

    @ParameterizedTest
    @CsvSource({
        "0, 2, GOLD, BOOKS, 30, 90",
        "-1, 2, GOLD, BOOKS, 30, 180",
        "0, 3, GOLD, BOOKS, 30, 180",
        "0, 2, SILVER, BOOKS, 30, 180",
        "0, 2, GOLD, FOOD, 30, 180",
        "0, 2, GOLD, BOOKS, 29, 180"
    })
    void aDiscountNeedsEveryCondition(int daysLeft, int minimum, Tier tier, String category, int days, String total) {
        Discount discount = new Discount(
                UUID.randomUUID(), off("50").reduction(), TODAY.plusDays(daysLeft), minimum, tier, category, days);

        assertThat(price("100", 2, true, discount).total()).isEqualTo(usd(total));
    }

    @ParameterizedTest
    @CsvSource({"true, 15.00, 90.00", "false, 18.00, 108.00"})
    void taxIsWithinThePriceOrOnTopOfIt(boolean included, String tax, String payable) {
        PricedLine line = price("100", 1, included);

        assertThat(List.of(line.tax(), line.payable())).containsExactly(usd(tax), usd(payable));
    }

    @ParameterizedTest
    @CsvSource({"0, 700", "1, 1000"})
    void aSeasonAloneHoldsThroughItsLastDay(int daysLater, String total) {
        PriceList list =
                list(new PricingSettings(false, false, true, true, Map.of(Tier.GOLD, percent("10"))), List.of());

        assertThat(pricing.price(book("100"), 10, GOLD, list, NOW.plusDays(daysLater))
                        .total())
                .isEqualTo(usd(total));
    }

    private PricedLine price(String price, int quantity, boolean taxIncluded, Discount... discounts) {
        return pricing.price(
                book(price),
                quantity,
                GOLD,
                list(
                        new PricingSettings(true, true, false, taxIncluded, Map.of(Tier.GOLD, percent("10"))),
                        List.of(discounts)),
                NOW);
    }

    private static PriceList list(PricingSettings settings, List<Discount> discounts) {
        return new PriceList(
                settings,
                Map.of(
                        "BOOKS",
                        new Category(
                                "BOOKS",
                                "",
                                new TreeMap<>(Map.of(5, percent("20"), 10, percent("15"))),
                                Optional.of(new Category.Season(TODAY, TODAY, percent("30"))),
                                percent("20"))),
                discounts);
    }

    private static Product book(String price) {
        return new Product(new ProductDetails("Book", "", "BOOKS", usd(price), 0, 1, false));
    }

    private static Discount off(String percent) {
        return new Discount(
                UUID.randomUUID(),
                new Reduction(PricingStep.Kind.DISCOUNT, "Off", percent(percent), null),
                null,
                null,
                null,
                null,
                null);
    }

    private static Discount fixed(Money amount) {
        return new Discount(
                UUID.randomUUID(),
                new Reduction(PricingStep.Kind.DISCOUNT, "Off", null, amount),
                null,
                null,
                null,
                null,
                null);
    }

    private static Percent percent(String value) {
        return new Percent(new BigDecimal(value));
    }

    private static Money usd(String amount) {
        return Money.parse("amount", amount, USD);
    }
}
