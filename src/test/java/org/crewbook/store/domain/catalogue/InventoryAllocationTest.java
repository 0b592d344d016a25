package org.crewbook.store.domain.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.testing.Refusals.assertRefused;

import java.util.List;
import java.util.Map;
import org.crewbook.store.domain.Basket;
import org.crewbook.store.domain.Goods;
import org.junit.jupiter.api.Test;

class InventoryAllocationTest {

    private final InventoryAllocation inventory = new InventoryAllocation();
    private final Product plenty = Goods.product(0, 10);
    private final Product scarce = Goods.product(0, 1);
    private final List<Product> both = List.of(plenty, scarce);

    @Test
    void sellsTheLastOneOnceUntilItIsPutBack() {
        inventory.reserve(both, Goods.basket(scarce, 1));
        assertRefused(() -> inventory.reserve(both, Goods.basket(scarce, 1)), "ORDER.INSUFFICIENT_STOCK");

        inventory.release(both, Goods.basket(scarce, 1));
        assertThat(both).extracting(product -> product.details().stock()).containsExactly(10L, 1L);
    }

    @Test
    void takesNothingIfOneLineIsShort() {
        assertRefused(
                () -> inventory.reserve(both, new Basket(Map.of(plenty.id(), 4, scarce.id(), 2))),
                "ORDER.INSUFFICIENT_STOCK");
        assertThat(plenty.details().stock()).isEqualTo(10);
    }
}
