package org.crewbook.exchange.domain.market;

import java.time.LocalDate;
import org.crewbook.shared.Checks;
import org.crewbook.shared.Money;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/**
 * What a limit order asks for.
 *
 * @param price the most that a buyer gives for one of the unit, or the least that a seller takes
 * @param validUntil its last day; with none, it waits until it is cancelled
 */
public record OrderTerms(
        Side side, Money quantity, Money price, @Nullable LocalDate validUntil) {

    public OrderTerms {
        Checks checks = new Checks();
        checks.run(() -> quantity.requirePositive("quantity"));
        checks.run(() -> price.requirePositive("price"));
        checks.refuseIfAny();
        Money value = Side.SELL.round(quantity.amount().multiply(price.amount()), price.unit());
        if (value.isZero() || value.isTooLargeToState()) {
            throw Violation.of("MARKET.ORDER_SIZE")
                    .at("quantity")
                    .with("currency", price.unit().code())
                    .refusal();
        }
    }

    public String marketId() {
        return Market.idOf(quantity.unit().code(), price.unit().code());
    }
}
