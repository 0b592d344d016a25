package org.crewbook.store.application.order;

import java.time.Clock;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.Violation;
import org.crewbook.store.application.catalogue.CatalogueService;
import org.crewbook.store.application.catalogue.ProductView;
import org.crewbook.store.domain.Basket;
import org.crewbook.store.domain.order.PaymentMethod;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The snack shelf: a member takes something, and has a minute to put it back. */
@Service
@Transactional
public class CounterService {

    private final OrderService ordering;
    private final FulfilmentService fulfilment;
    private final CatalogueService catalogue;
    private final Clock clock;

    CounterService(OrderService ordering, FulfilmentService fulfilment, CatalogueService catalogue, Clock clock) {
        this.ordering = ordering;
        this.fulfilment = fulfilment;
        this.catalogue = catalogue;
        this.clock = clock;
    }

    /** One of a product, from the member's own balance. */
    public OrderView take(Actor member, UUID productId, Optional<Money> shownTotal) {
        ProductView product = catalogue.get(productId);
        if (!product.onTheSpot()) {
            throw Violation.of("ORDER.NOT_ON_THE_SPOT")
                    .with("name", product.name())
                    .refusal();
        }
        return ordering.place(
                member,
                member.id(),
                new Basket(Map.of(productId, 1)),
                new OrderRequest(Optional.empty(), null, PaymentMethod.BALANCE, Optional.empty(), shownTotal));
    }

    public OrderView putBack(Actor actor, UUID orderId) {
        return fulfilment.putBack(actor, orderId, clock.instant());
    }
}
