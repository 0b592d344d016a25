package org.crewbook.store.domain.shipping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.ledger.domain.Books.usd;
import static org.crewbook.testing.Refusals.assertRefused;

import java.util.List;
import java.util.UUID;
import org.crewbook.store.domain.Goods;
import org.crewbook.store.domain.catalogue.Product;
import org.crewbook.store.domain.pricing.Quote;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShippingServiceTest {

    private final ShippingService shipping = new ShippingService();
    private final Product glue = Goods.product(500, 100);
    private final ShippingZone home = new ShippingZone(
            UUID.randomUUID(),
            "Home",
            "USD",
            List.of(new ShippingZone.Rate(1000, usd("4")), new ShippingZone.Rate(5000, usd("9"))),
            usd("50"));

    @ParameterizedTest
    @CsvSource({"2, 10, 14", "3, 10, 19", "3, 49.99, 58.99", "3, 50, 50"})
    void addsTheRateForTheWholeWeightUnlessTheGoodsShipFree(int quantity, String goods, String total) {
        assertThat(ship(quantity, goods).total()).isEqualTo(usd(total));
    }

    @Test
    void refusesAParcelPastTheHeaviestRateEvenIfItWouldShipFree() {
        assertRefused(() -> ship(11, "100"), "SHIPPING.TOO_HEAVY");
    }

    private Quote ship(int quantity, String goods) {
        return shipping.ship(Goods.quote(glue, quantity, goods), Goods.basket(glue, quantity), List.of(glue), home);
    }
}
