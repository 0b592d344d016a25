package org.crewbook.exchange.application.market;

import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.exchange.domain.market.MarketOrder;
import org.crewbook.exchange.domain.market.MarketOrderRepository;
import org.crewbook.exchange.domain.market.Match;
import org.crewbook.exchange.domain.market.OrderMatchingService;
import org.crewbook.ledger.Clearing;
import org.crewbook.notifications.Notification;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Has the ledger settle an order's trades, keeps them, and tells whoever did not place it themselves. */
@Component
class TradeRecorder {

    private final Clearing clearing;
    private final MarketOrderRepository orders;
    private final JdbcClient jdbc;
    private final Notifier notifier;
    private final Clock clock;

    TradeRecorder(Clearing clearing, MarketOrderRepository orders, JdbcClient jdbc, Notifier notifier, Clock clock) {
        this.clearing = clearing;
        this.orders = orders;
        this.jdbc = jdbc;
        this.notifier = notifier;
        this.clock = clock;
    }

    void settle(Actor actor, MarketOrder order, List<OrderMatchingService.Execution> executions) {
        List<UUID> postings = executions.stream()
                .map(made -> clearing.settle(
                        actor,
                        made.buyer(),
                        made.seller(),
                        made.trade().quantity() + " × " + made.trade().price()))
                .toList();
        orders.flush();
        Map<PersonId, Money> traded = new LinkedHashMap<>();
        for (int index = 0; index < executions.size(); index++) {
            OrderMatchingService.Execution made = executions.get(index);
            Match.Trade trade = made.trade();
            jdbc.sql(
                            "INSERT INTO market_trade (market_id, buy_order_id, sell_order_id, quantity, price, posting_id, traded_at) VALUES (?, ?, ?, ?, ?, ?, ?)")
                    .params(
                            order.marketId(),
                            made.buyer().holdId(),
                            made.seller().holdId(),
                            trade.quantity().amount(),
                            trade.price().amount(),
                            postings.get(index),
                            Columns.timestamp(clock.instant()))
                    .update();
            Stream.of(order, trade.waiting())
                    .map(side -> side.trader().owner())
                    .filter(Objects::nonNull)
                    .forEach(owner -> traded.merge(owner, trade.quantity(), Money::plus));
        }
        traded.remove(actor.id());
        traded.forEach((owner, quantity) -> notifier.tell(new Notification(
                        owner, NotificationKind.ORDER_TRADED, order.marketId(), "", "/markets/" + order.marketId())
                .of(quantity)));
    }
}
