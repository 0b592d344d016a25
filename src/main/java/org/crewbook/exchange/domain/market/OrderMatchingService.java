package org.crewbook.exchange.domain.market;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.crewbook.ledger.Clearing;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.Money;
import org.crewbook.shared.Violation;

/** Matches a new order with those that wait: the best price first, then the oldest, each at the waiting order's price. It does no I/O. */
@DomainService
public class OrderMatchingService {

    /** The most waiting orders that one order may meet. */
    public static final int MOST_TRADES = 500;

    private static final Comparator<MarketOrder> PRIORITY = Comparator.comparing(
                    (MarketOrder order) -> order.side().rankOf(order.price()))
            .thenComparingLong(MarketOrder::number);

    /** A trade that has been made, and what each side gives and gets by it. */
    public record Execution(Match.Trade trade, Clearing.Leg buyer, Clearing.Leg seller) {}

    /** Changes nothing. The book may be in any order, and may hold orders that cannot meet this one. */
    public Match match(MarketOrder incoming, Collection<MarketOrder> book) {
        List<Match.Trade> trades = new ArrayList<>();
        Money remaining = incoming.remaining();
        for (MarketOrder waiting : book.stream()
                .filter(other -> canMeet(incoming, other))
                .sorted(PRIORITY)
                .toList()) {
            if (remaining.isZero()) {
                break;
            }
            if (waiting.trader().isOneWith(incoming.trader())) {
                throw Violation.of("MARKET.OWN_ORDER")
                        .with("price", waiting.price())
                        .refusal();
            }
            if (trades.size() == MOST_TRADES) {
                throw Violation.of("MARKET.TOO_MANY_TRADES")
                        .at("quantity")
                        .with("maximum", MOST_TRADES)
                        .refusal();
            }
            Money quantity = remaining.atMost(waiting.remaining());
            trades.add(new Match.Trade(waiting, quantity));
            remaining = remaining.minus(quantity);
        }
        return new Match(List.copyOf(trades), remaining);
    }

    /** Fills both sides of each trade. */
    public List<Execution> execute(MarketOrder incoming, Match match) {
        List<Execution> executions = new ArrayList<>();
        for (Match.Trade trade : match.trades()) {
            Clearing.Leg own = incoming.fill(trade.quantity(), trade.price());
            Clearing.Leg other = trade.waiting().fill(trade.quantity(), trade.price());
            executions.add(
                    incoming.side() == Side.BUY ? new Execution(trade, own, other) : new Execution(trade, other, own));
        }
        return executions;
    }

    private static boolean canMeet(MarketOrder incoming, MarketOrder waiting) {
        return waiting.isOpen()
                && waiting.marketId().equals(incoming.marketId())
                && waiting.side() != incoming.side()
                && incoming.accepts(waiting.price());
    }
}
