package org.crewbook.store.domain.order;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.crewbook.store.domain.Basket;

/** Works out what is paid back. However a line is refunded in parts, they add up to exactly what was paid for it. */
@DomainService
public class RefundService {
    /** With no basket, all that has not been refunded yet. Shipping goes back with the last item. */
    public Refund refund(StoreOrder order, Optional<Basket> asked) {
        Refund refund = quote(order, asked);
        order.note(refund);
        return refund;
    }

    /** Refuses whatever {@link #refund} would, and changes nothing. */
    public Refund quote(StoreOrder order, Optional<Basket> asked) {
        Map<UUID, Integer> kept = order.kept().quantities();
        if (!order.wasPaid() || kept.isEmpty()) {
            throw Violation.of("ORDER.NOTHING_TO_REFUND").refusal();
        }
        Basket basket = asked.orElseGet(() -> new Basket(kept));
        Refusal.ifAny(basket.quantities().entrySet().stream()
                .filter(line -> line.getValue() > kept.getOrDefault(line.getKey(), 0))
                .map(line -> Violation.of("ORDER.REFUND_TOO_LARGE")
                        .at("lines")
                        .with("productId", line.getKey().toString())
                        .with("requested", line.getValue())
                        .with("available", kept.getOrDefault(line.getKey(), 0)))
                .toList());
        return new Refund(
                order.lines().stream()
                        .filter(line -> basket.quantityOf(line.productId()) > 0)
                        .map(line -> partOf(line, basket.quantityOf(line.productId()), order.unit()))
                        .toList(),
                basket.quantities().equals(kept) ? order.shipping() : Money.zero(order.unit()));
    }

    public Refund cancel(StoreOrder order) {
        order.requireCanBe(OrderStatus.CANCELLED);
        return refund(order, Optional.empty());
    }

    private static Refund.Part partOf(OrderLine line, int quantity, Unit unit) {
        int before = line.refundedQuantity();
        Function<BigDecimal, Money> share =
                whole -> shareOf(whole, before + quantity, line, unit).minus(shareOf(whole, before, line, unit));
        return new Refund.Part(line.productId(), quantity, share.apply(line.paid()), share.apply(line.tax()));
    }

    private static Money shareOf(BigDecimal whole, int items, OrderLine line, Unit unit) {
        return new Money(
                whole.multiply(BigDecimal.valueOf(items))
                        .divide(BigDecimal.valueOf(line.quantity()), unit.decimals(), RoundingMode.HALF_UP),
                unit);
    }
}
