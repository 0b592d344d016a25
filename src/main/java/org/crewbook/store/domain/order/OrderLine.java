package org.crewbook.store.domain.order;

import jakarta.persistence.Embeddable;
import java.math.BigDecimal;
import java.util.UUID;
import org.crewbook.store.domain.pricing.PricedLine;

/** A product as it was when it was ordered. Amounts are in the order's unit, and {@code paid} includes tax. */
@Embeddable
public record OrderLine(
        UUID productId,
        String name,
        BigDecimal price,
        int quantity,
        BigDecimal total,
        BigDecimal taxPercent,
        BigDecimal tax,
        BigDecimal paid,
        int refundedQuantity) {
    static OrderLine of(PricedLine line) {
        return new OrderLine(
                line.productId(),
                line.name(),
                line.price().amount(),
                line.quantity(),
                line.total().amount(),
                new BigDecimal(line.taxPercent()),
                line.tax().amount(),
                line.payable().amount(),
                0);
    }

    int kept() {
        return quantity - refundedQuantity;
    }

    OrderLine refunding(int more) {
        return new OrderLine(productId, name, price, quantity, total, taxPercent, tax, paid, refundedQuantity + more);
    }
}
