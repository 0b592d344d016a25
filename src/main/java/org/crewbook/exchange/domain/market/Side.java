package org.crewbook.exchange.domain.market;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;

/** Whether an order wants a market's unit, or has it. */
public enum Side {
    BUY,
    SELL;

    public Side opposite() {
        return this == BUY ? SELL : BUY;
    }

    /** Lower is better: the highest bid comes first, and the lowest asking price. */
    public BigDecimal rankOf(Money price) {
        return this == BUY ? price.amount().negate() : price.amount();
    }

    /** The one rounding rule: all that an order pays is rounded up, and all that it receives is rounded down. */
    public Money round(BigDecimal exactValue, Unit currency) {
        return new Money(
                exactValue.setScale(currency.decimals(), this == BUY ? RoundingMode.CEILING : RoundingMode.FLOOR),
                currency);
    }

    /** The name of this side of a market's book. */
    public String bookIn(String marketId) {
        return marketId + " " + this;
    }
}
