package org.crewbook.exchange.application.market;

import java.util.List;
import java.util.Map;
import org.crewbook.platform.database.FaultQueries;
import org.crewbook.platform.operator.IntegrityCheck;
import org.crewbook.shared.Violation;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Proves that each order has traded what it says, that just its stake is held, and that each trade was delivered. */
@Component
class MarketCheck implements IntegrityCheck {

    private static final Map<String, String> QUERIES = Map.of(
            "CHECK.MARKET_TRADED", """
            SELECT CAST(id AS VARCHAR), filled, traded FROM (
                SELECT o.id, o.quantity - o.remaining AS filled,
                       COALESCE((SELECT SUM(t.quantity) FROM market_trade t WHERE t.buy_order_id = o.id), 0)
                       + COALESCE((SELECT SUM(t.quantity) FROM market_trade t WHERE t.sell_order_id = o.id), 0) AS traded
                FROM market_order o) orders WHERE filled <> traded""",
            "CHECK.MARKET_HELD", """
            SELECT CAST(id AS VARCHAR), held, stake FROM (
                SELECT o.id, COALESCE(h.amount, 0) AS held,
                       CASE WHEN o.status <> 'OPEN' THEN 0 WHEN o.side = 'SELL' THEN o.remaining
                            ELSE (CEILING((o.traded_value + o.remaining * o.price) * cents) - CEILING(o.traded_value * cents)) / cents END AS stake
                FROM (SELECT m.*, CAST(POWER(10, m.currency_decimals) AS INTEGER) AS cents FROM market_order m) o
                LEFT JOIN account_hold h ON h.id = o.id) orders WHERE held <> stake""",
            "CHECK.MARKET_SETTLED", """
            SELECT CAST(id AS VARCHAR), delivered, quantity FROM (
                SELECT t.posting_id AS id, t.quantity,
                       COALESCE((SELECT SUM(e.amount) FROM entry e WHERE e.posting_id = t.posting_id AND e.account_id = o.unit_account_id), 0) AS delivered
                FROM market_trade t JOIN market_order o ON o.id = t.buy_order_id) trades WHERE delivered <> quantity""");

    private final JdbcClient jdbc;

    MarketCheck(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public List<Violation> faults() {
        return FaultQueries.run(jdbc, QUERIES);
    }
}
