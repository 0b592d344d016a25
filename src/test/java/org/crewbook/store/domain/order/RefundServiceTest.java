package org.crewbook.store.domain.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.ledger.domain.Books.usd;
import static org.crewbook.testing.Refusals.assertRefused;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.store.domain.Goods;
import org.crewbook.store.domain.catalogue.Product;
import org.crewbook.store.domain.pricing.Customer;
import org.crewbook.store.domain.pricing.Tier;
import org.junit.jupiter.api.Test;

class RefundServiceTest {

    private final RefundService refunds = new RefundService();
    private final Product glue = Goods.product(0, 0);
    private final StoreOrder order = new StoreOrder(
            1,
            new Customer(PersonId.random(), "Mina", Tier.GOLD, Instant.EPOCH),
            Goods.quote(glue, 3, "10").withShipping(usd("4")),
            Optional.empty(),
            Instant.EPOCH);

    @Test
    void thePartsAddUpToWhatWasPaidAndShippingGoesBackWithTheLast() {
        pay();

        assertThat(List.of(refund(1), refund(1), refund(1))).containsExactly(usd("3.33"), usd("3.34"), usd("7.33"));
        assertThat(order.isCancelled()).isTrue();
        assertRefused(() -> refund(1), "ORDER.NOTHING_TO_REFUND");
    }

    @Test
    void neverGivesBackMoreThanIsKept() {
        pay();
        refund(2);

        assertRefused(() -> refund(2), "ORDER.REFUND_TOO_LARGE");
    }

    @Test
    void anUnpaidOrderHasNothingToRefund() {
        assertRefused(() -> refund(1), "ORDER.NOTHING_TO_REFUND");
    }

    @Test
    void aShippedOrderCannotBeCancelled() {
        pay();
        order.ship();

        assertRefused(() -> refunds.cancel(order), "ORDER.WRONG_STATUS");
    }

    private void pay() {
        order.confirmIfPending();
        order.pay(PaymentMethod.BALANCE, Optional.empty(), new Invoice(1, Instant.EPOCH, ""));
    }

    private Money refund(int quantity) {
        return refunds.refund(order, Optional.of(Goods.basket(glue, quantity))).total();
    }
}
