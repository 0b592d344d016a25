package org.crewbook.exchange.domain.market;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;

/**
 * What an order finds in the book. Finding nothing is an outcome like the others.
 *
 * @param remaining what would be left to wait
 */
public record Match(List<Trade> trades, Money remaining) {

    /** How much of an order is filled. */
    public enum Outcome {
        FULL,
        PARTIAL,
        NONE;

        public static Outcome of(boolean hasTraded, Money remaining) {
            return remaining.isZero() ? FULL : hasTraded ? PARTIAL : NONE;
        }
    }

    /** So much of a waiting order, at that order's price. */
    public record Trade(MarketOrder waiting, Money quantity) {

        public Money price() {
            return waiting.price();
        }
    }

    /** Rounded half up. It is only for showing: nothing is paid by it. */
    public static Optional<Money> average(BigDecimal value, BigDecimal quantity, Unit currency) {
        return quantity.signum() == 0
                ? Optional.empty()
                : Optional.of(new Money(value.divide(quantity, currency.decimals(), RoundingMode.HALF_UP), currency));
    }

    public Outcome outcome() {
        return Outcome.of(!trades.isEmpty(), remaining);
    }

    /** Before any rounding. */
    public BigDecimal value() {
        return trades.stream()
                .map(trade -> trade.quantity().amount().multiply(trade.price().amount()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public Optional<Money> averagePrice() {
        BigDecimal quantity =
                trades.stream().map(trade -> trade.quantity().amount()).reduce(BigDecimal.ZERO, BigDecimal::add);
        return trades.stream()
                .findFirst()
                .flatMap(any -> average(value(), quantity, any.price().unit()));
    }
}
