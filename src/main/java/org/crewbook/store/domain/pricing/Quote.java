package org.crewbook.store.domain.pricing;

import java.util.List;
import org.crewbook.shared.Money;
import org.crewbook.shared.Subject;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;

/** What an order would cost. Picking it up costs nothing. */
public record Quote(List<PricedLine> lines, Money tax, Money shipping, Money total) {
    public static Quote of(List<PricedLine> lines) {
        Unit unit = lines.get(0).price().unit();
        if (lines.stream().anyMatch(line -> !line.price().unit().equals(unit))) {
            throw Violation.of("ORDER.MIXED_CURRENCIES").at("lines").refusal();
        }
        Money nothing = Money.zero(unit);
        return new Quote(
                lines,
                lines.stream().map(PricedLine::tax).reduce(nothing, Money::plus),
                nothing,
                stated(lines.stream().map(PricedLine::payable).reduce(nothing, Money::plus)));
    }

    public Quote withShipping(Money price) {
        return new Quote(lines, tax, price, stated(total.minus(shipping).plus(price)));
    }

    public void requireTotal(Money expected) {
        if (!expected.equals(total)) {
            throw Violation.of("ORDER.PRICE_CHANGED")
                    .about(Subject.AGREED_TOTAL)
                    .with("total", total)
                    .refusal();
        }
    }

    private static Money stated(Money total) {
        if (total.isTooLargeToState()) {
            throw Violation.of("MONEY.TOO_LARGE")
                    .at("total")
                    .with("digits", Money.MAXIMUM_DIGITS)
                    .refusal();
        }
        return total;
    }
}
