package org.crewbook.exchange.application.market;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.exchange.domain.market.Market;
import org.crewbook.exchange.domain.market.MarketOrder;
import org.crewbook.exchange.domain.market.Match;
import org.crewbook.exchange.domain.market.Side;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads markets, which anyone may, and orders, which their owner and the treasurers may. */
@Service
public class MarketQueries {

    private static final int LEVELS = 8;
    private static final int RECENT_TRADES = 12;

    private record Pair(String id, Unit unit, Unit currency, boolean open) {}

    private static final Listing.Source<MarketOrderView> ORDERS = new Listing.Source<>(
            "o.*, p.name AS owner_name, p.namesake AS owner_namesake",
            "market_order o",
            "LEFT JOIN person p ON p.id = o.owner_id",
            (row, number) -> orderIn(row));

    private final JdbcClient jdbc;
    private final SettingsService settings;

    MarketQueries(JdbcClient jdbc, SettingsService settings) {
        this.jdbc = jdbc;
        this.settings = settings;
    }

    public List<MarketView> all() {
        return pairs().stream().map(this::viewOf).toList();
    }

    public MarketView get(String unit, String currency) {
        return pairs().stream()
                .filter(pair -> pair.id().equals(Market.idOf(unit, currency)))
                .findFirst()
                .map(this::viewOf)
                .orElseThrow(Refusal::notFound);
    }

    /** Those that wait come first. With {@code everyones}, a treasurer sees all. */
    public Page<MarketOrderView> orders(Actor reader, @Nullable String marketId, boolean everyones, Paging paging) {
        return withTrades(ORDERS.in(jdbc)
                .where("o.owner_id = :reader", "reader", everyones && reader.managesMoney() ? null : reader.id())
                .where("o.market_id = :market", "market", marketId)
                .page(ListOrder.ranked("(CASE WHEN o.status = 'OPEN' THEN 0 ELSE 1 END)", "o.position"), paging));
    }

    public MarketOrderView order(Actor reader, UUID id) {
        MarketOrderView order =
                ORDERS.in(jdbc).where("o.id = :id", "id", id).one().orElseThrow(Refusal::notFound);
        if (!reader.managesMoney()
                && (order.owner() == null || !reader.is(order.owner().id()))) {
            throw Refusal.forbidden();
        }
        return withTrades(new Page<>(List.of(order), null, 1)).items().get(0);
    }

    /** Those of them who are deactivated or have left. */
    Set<PersonId> goneAmong(Collection<PersonId> people) {
        return people.isEmpty()
                ? Set.of()
                : jdbc.sql("SELECT id FROM person WHERE id IN (:people) AND (status <> 'ACTIVE' OR left_on <= :today)")
                        .param("people", people.stream().map(PersonId::value).toList())
                        .param("today", settings.today())
                        .query((row, number) -> new PersonId(Columns.uuid(row, "id")))
                        .set();
    }

    List<PersonId> departedOwners() {
        return jdbc.sql(
                        "SELECT DISTINCT o.owner_id FROM market_order o JOIN person p ON p.id = o.owner_id WHERE o.status = 'OPEN' AND p.left_on <= ?")
                .param(settings.today())
                .query((row, number) -> new PersonId(Columns.uuid(row, "owner_id")))
                .list();
    }

    boolean hasExpiredOrders() {
        return ORDERS.in(jdbc)
                .where("o.status = 'OPEN' AND o.valid_until < :today", "today", settings.today())
                .hasMoreThan(0);
    }

    private List<Pair> pairs() {
        return jdbc.sql("SELECT * FROM market ORDER BY id")
                .query((row, number) -> new Pair(
                        row.getString("id"), unitIn(row, "unit"), unitIn(row, "currency"), row.getBoolean("trading")))
                .list();
    }

    private MarketView viewOf(Pair pair) {
        List<MarketOrderView.Trade> trades = jdbc.sql(
                        "SELECT * FROM market_trade WHERE market_id = ? ORDER BY market_id, position DESC LIMIT "
                                + RECENT_TRADES)
                .param(pair.id())
                .query((row, number) -> tradeIn(row, pair.unit(), pair.currency()))
                .list();
        return new MarketView(
                pair.unit().code(),
                pair.currency().code(),
                pair.open(),
                levels(pair, Side.BUY),
                levels(pair, Side.SELL),
                trades);
    }

    private List<MarketView.Level> levels(Pair pair, Side side) {
        return jdbc.sql(
                        "SELECT price_rank, SUM(remaining) AS waiting FROM market_order WHERE book = ? GROUP BY book, price_rank ORDER BY book, price_rank LIMIT "
                                + LEVELS)
                .param(side.bookIn(pair.id()))
                .query((row, number) -> new MarketView.Level(
                        new Money(row.getBigDecimal("price_rank").abs(), pair.currency()),
                        new Money(row.getBigDecimal("waiting"), pair.unit())))
                .list();
    }

    private Page<MarketOrderView> withTrades(Page<MarketOrderView> page) {
        Map<UUID, MarketOrderView> traded = page.items().stream()
                .filter(order -> order.match() != Match.Outcome.NONE)
                .collect(Collectors.toMap(MarketOrderView::id, order -> order));
        Map<UUID, List<MarketOrderView.Trade>> trades = new HashMap<>();
        if (!traded.isEmpty()) {
            jdbc.sql("""
                            SELECT buy_order_id AS order_id, position, quantity, price, traded_at FROM market_trade WHERE buy_order_id IN (:orders)
                            UNION ALL SELECT sell_order_id, position, quantity, price, traded_at FROM market_trade WHERE sell_order_id IN (:orders)
                            ORDER BY 2""").param("orders", traded.keySet()).query(row -> {
                MarketOrderView order = Objects.requireNonNull(traded.get(Columns.uuid(row, "order_id")));
                trades.computeIfAbsent(order.id(), first -> new ArrayList<>())
                        .add(tradeIn(row, order.quantity().unit(), order.price().unit()));
            });
        }
        return page.map(order -> order.with(trades.getOrDefault(order.id(), List.of())));
    }

    private static MarketOrderView orderIn(ResultSet row) throws SQLException {
        Unit currency = unitIn(row, "currency");
        Side side = Side.valueOf(row.getString("side"));
        Money quantity = new Money(row.getBigDecimal("quantity"), unitIn(row, "unit"));
        Money remaining = new Money(row.getBigDecimal("remaining"), quantity.unit());
        BigDecimal value = row.getBigDecimal("traded_value");
        return new MarketOrderView(
                Columns.uuid(row, "id"),
                side,
                quantity,
                new Money(row.getBigDecimal("price"), currency),
                Columns.optionalPerson(row, "owner"),
                Columns.uuid(row, "unit_account_id"),
                Columns.uuid(row, "money_account_id"),
                MarketOrder.Status.valueOf(row.getString("status")),
                Match.Outcome.of(quantity.exceeds(remaining), remaining),
                List.of(),
                remaining,
                Match.average(value, quantity.minus(remaining).amount(), currency)
                        .orElse(null),
                side.round(value, currency),
                row.getObject("valid_until", LocalDate.class),
                Columns.instant(row, "created_at"));
    }

    private static MarketOrderView.Trade tradeIn(ResultSet row, Unit unit, Unit currency) throws SQLException {
        return new MarketOrderView.Trade(
                new Money(row.getBigDecimal("quantity"), unit),
                new Money(row.getBigDecimal("price"), currency),
                Columns.instant(row, "traded_at"));
    }

    private static Unit unitIn(ResultSet row, String column) throws SQLException {
        return new Unit(row.getString(column), row.getInt(column + "_decimals"));
    }
}
