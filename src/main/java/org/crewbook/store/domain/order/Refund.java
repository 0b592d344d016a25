package org.crewbook.store.domain.order;

import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.shared.Money;
import org.crewbook.store.domain.Basket;

/** What is paid back on an order at one time. It has at least one line. */
public record Refund(List<Part> parts, Money shipping) {
    /** Some of one line. The amount includes the tax. */
    public record Part(UUID productId, int quantity, Money amount, Money tax) {}

    public Money total() {
        return parts.stream().map(Part::amount).reduce(shipping, Money::plus);
    }

    public Basket basket() {
        return new Basket(parts.stream().collect(Collectors.toMap(Part::productId, Part::quantity)));
    }

    public Money tax() {
        return parts.stream().map(Part::tax).reduce(Money.zero(shipping.unit()), Money::plus);
    }
}
