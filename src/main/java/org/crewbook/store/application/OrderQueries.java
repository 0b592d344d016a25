package org.crewbook.store.application;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.store.domain.order.OrderStatus;
import org.crewbook.store.domain.pricing.Percent;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads orders. A member sees their own. */
@Service
public class OrderQueries {
    private record Credited(long number, Instant at, OrderView.Credit line) {}

    private static final Listing.Source<OrderView.Summary> ORDERS = new Listing.Source<>(
            "o.id, o.number, o.status, o.customer_id, o.customer_name, o.currency, o.decimals, o.total, o.refunded, o.invoice_number, o.created_at",
            "store_order o",
            "",
            (row, number) -> new OrderView.Summary(
                    Columns.uuid(row, "id"),
                    row.getLong("number"),
                    OrderStatus.valueOf(row.getString("status")),
                    Columns.person(row, "customer"),
                    Columns.money(row, "total"),
                    Columns.money(row, "refunded"),
                    row.getObject("invoice_number", Long.class),
                    Columns.instant(row, "created_at")));

    private final JdbcClient jdbc;

    OrderQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Page<OrderView.Summary> list(
            Actor actor, @Nullable OrderStatus status, @Nullable PersonId customer, Paging paging) {
        return ORDERS.in(jdbc)
                .where("o.customer_id = :reader", "reader", actor.managesMoney() ? null : actor.id())
                .where("o.customer_id = :customer", "customer", customer)
                .where("o.status = :status", "status", status)
                .page(ListOrder.newestFirst("o.number"), paging);
    }

    public OrderView get(Actor actor, UUID id) {
        OrderView.Summary order =
                ORDERS.in(jdbc).where("o.id = :id", "id", id).one().orElseThrow(Refusal::notFound);
        StoreAccess.require(actor, order.customer().id());
        List<OrderView.Line> lines = jdbc.sql(
                        "SELECT l.*, o.currency, o.decimals FROM order_line l JOIN store_order o ON o.id = l.order_id WHERE o.id = ? ORDER BY l.position")
                .param(id)
                .query((row, number) -> new OrderView.Line(
                        Columns.uuid(row, "product_id"),
                        row.getString("name"),
                        Columns.money(row, "price"),
                        row.getInt("quantity"),
                        Columns.money(row, "total"),
                        new Percent(row.getBigDecimal("tax_percent")).toString(),
                        Columns.money(row, "tax"),
                        Columns.money(row, "paid"),
                        row.getInt("refunded_quantity")))
                .list();
        return new OrderView(
                id,
                order.number(),
                order.status(),
                order.customer(),
                lines,
                sum(lines, OrderView.Line::tax),
                order.total(),
                order.refunded(),
                order.invoiceNumber(),
                creditNotesOf(id),
                order.createdAt());
    }

    private List<OrderView.CreditNote> creditNotesOf(UUID id) {
        Map<Long, List<Credited>> byNumber = jdbc
                .sql("""
                SELECT n.number, n.created_at, c.product_id, c.quantity, c.amount, c.tax, l.name, o.currency, o.decimals
                FROM credit_note n JOIN credit_note_line c ON c.number = n.number JOIN store_order o ON o.id = n.order_id
                JOIN order_line l ON l.order_id = o.id AND l.product_id = c.product_id WHERE o.id = ? ORDER BY l.position""")
                .param(id)
                .query((row, number) -> new Credited(
                        row.getLong("number"),
                        Columns.instant(row, "created_at"),
                        new OrderView.Credit(
                                Columns.uuid(row, "product_id"),
                                row.getString("name"),
                                row.getInt("quantity"),
                                Columns.money(row, "amount"),
                                Columns.money(row, "tax"))))
                .list()
                .stream()
                .collect(Collectors.groupingBy(Credited::number, TreeMap::new, Collectors.toList()));
        return byNumber.values().stream()
                .map(rows -> {
                    List<OrderView.Credit> lines =
                            rows.stream().map(Credited::line).toList();
                    return new OrderView.CreditNote(
                            rows.get(0).number(),
                            rows.get(0).at(),
                            lines,
                            sum(lines, OrderView.Credit::tax),
                            sum(lines, OrderView.Credit::amount));
                })
                .toList();
    }

    private static <T> Money sum(List<T> lines, Function<T, Money> amount) {
        return lines.stream().map(amount).reduce(Money::plus).orElseThrow();
    }
}
