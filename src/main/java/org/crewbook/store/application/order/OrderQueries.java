package org.crewbook.store.application.order;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.crewbook.ledger.Till;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.SearchText;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Unit;
import org.crewbook.store.application.StoreAccess;
import org.crewbook.store.application.StoreTermsService;
import org.crewbook.store.domain.order.OrderSpecification;
import org.crewbook.store.domain.order.OrderStatus;
import org.crewbook.store.domain.order.PaymentMethod;
import org.crewbook.store.domain.pricing.Percent;
import org.crewbook.store.domain.shipping.Delivery;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads orders. A member sees their own. */
@Service
public class OrderQueries {
    private record Credited(long number, Instant at, Money shipping, OrderView.Credit line) {}

    private record Awaited(String reference, PersonId customer, Unit unit) {}

    private static final ListOrder NEWEST_FIRST = ListOrder.newestFirst("o.number");
    private static final Listing.Source<OrderView.Summary> ORDERS = new Listing.Source<>(
            "o.id, o.number, o.status, o.customer_id, o.customer_name, o.currency, o.decimals, o.total, o.refunded, o.invoice_number, o.created_at, o.zone_name, CASE WHEN NOT o.guest THEN p.namesake END AS customer_namesake",
            "store_order o",
            "LEFT JOIN person p ON p.id = o.customer_id",
            (row, number) -> new OrderView.Summary(
                    Columns.uuid(row, "id"),
                    row.getLong("number"),
                    OrderStatus.valueOf(row.getString("status")),
                    Columns.person(row, "customer"),
                    Columns.money(row, "total"),
                    Columns.money(row, "refunded"),
                    row.getObject("invoice_number", Long.class),
                    Columns.instant(row, "created_at"),
                    row.getString("zone_name") == null));

    private final JdbcClient jdbc;
    private final Till till;
    private final StoreTermsService terms;
    private final Clock clock;

    OrderQueries(JdbcClient jdbc, StoreTermsService terms, Clock clock, Till till) {
        this.till = till;
        this.jdbc = jdbc;
        this.terms = terms;
        this.clock = clock;
    }

    public Page<OrderView.Summary> list(
            Actor actor, @Nullable OrderStatus status, @Nullable PersonId customer, Paging paging) {
        return seenBy(actor)
                .where("o.customer_id = :customer AND NOT o.guest", "customer", customer)
                .where("o.status = :status", "status", status)
                .page(NEWEST_FIRST, paging);
    }

    /** What an order must be like, at this moment, to need attention. */
    public OrderSpecification needingAttention() {
        return terms.current().needingAttention(clock.instant());
    }

    public Page<OrderView.Summary> matching(Actor actor, OrderSpecification specification, Paging paging) {
        return OrderCondition.narrow(seenBy(actor), specification).page(NEWEST_FIRST, paging);
    }

    public long countMatching(Actor actor, OrderSpecification specification) {
        return OrderCondition.narrow(seenBy(actor), specification).count();
    }

    public OrderView get(Actor actor, UUID id) {
        OrderView order = get(id);
        StoreAccess.require(actor, order.customer().id());
        return order;
    }

    OrderView get(UUID id) {
        List<OrderView.Line> lines = linesOf(id);
        List<OrderView.CreditNote> creditNotes = creditNotesOf(id);
        OrderSpecification attention = needingAttention();
        Optional<Money> arrived = arrivedFor(id);
        return jdbc.sql("""
                SELECT o.*, c.id AS card_payment_id, (c.test_mode AND o.method = 'CARD') AS test, a.owner_left,
                       CASE WHEN NOT o.guest THEN p.namesake END AS customer_namesake, (p.status = 'REMOVED' AND NOT o.guest) AS customer_deleted
                FROM store_order o JOIN person p ON p.id = o.customer_id
                LEFT JOIN card_payment c ON c.order_id = o.id LEFT JOIN account a ON a.id = o.account_id
                WHERE o.id = ?""")
                .param(id)
                .query((row, number) -> {
                    OrderView.Summary order = ORDERS.mapper().mapRow(row, number);
                    String zone = row.getString("zone_name");
                    return new OrderView(
                            id,
                            order.number(),
                            order.status(),
                            order.customer(),
                            lines,
                            sum(lines, OrderView.Line::tax),
                            Columns.money(row, "shipping"),
                            order.total(),
                            order.refunded(),
                            zone == null ? null : new Delivery(zone, row.getString("address")),
                            paymentIn(
                                    row,
                                    order,
                                    arrived.orElse(Money.zero(order.total().unit()))),
                            order.invoiceNumber(),
                            row.getString("seller"),
                            creditNotes,
                            attention.isSatisfiedBy(new OrderSpecification.Facts(
                                    order.status(), order.total().amount(), order.createdAt())),
                            order.createdAt(),
                            row.getBoolean("customer_deleted"),
                            row.getBoolean("guest"),
                            order.invoiceNumber() != null
                                    && !row.getBoolean("owner_left")
                                    && lines.stream().anyMatch(line -> line.refundedQuantity() < line.quantity()));
                })
                .optional()
                .orElseThrow(Refusal::notFound);
    }

    /** By number, reference, customer or product. */
    public Page<OrderView.Summary> search(Actor actor, SearchText text, Paging paging) {
        return seenBy(actor).matching(text, """
                CONCAT('#', o.number) LIKE :typed OR o.reference ILIKE :typed OR o.customer_id IN (SELECT id FROM person WHERE name_folded LIKE :folded)
                OR o.id IN (SELECT order_id FROM order_line WHERE name ILIKE :typed)""").page(NEWEST_FIRST, paging);
    }

    private Listing<OrderView.Summary> seenBy(Actor actor) {
        return ORDERS.in(jdbc).where("o.customer_id = :reader", "reader", actor.managesMoney() ? null : actor.id());
    }

    private Optional<Money> arrivedFor(UUID id) {
        return jdbc.sql(
                        "SELECT reference, customer_id, currency, decimals FROM store_order WHERE id = ? AND status = 'PENDING' AND reference IS NOT NULL")
                .param(id)
                .query((row, number) -> new Awaited(
                        row.getString("reference"), new PersonId(Columns.uuid(row, "customer_id")), Columns.unit(row)))
                .optional()
                .map(order -> till.depositedWith(order.reference(), order.customer(), order.unit()));
    }

    private static OrderView.Payment paymentIn(ResultSet row, OrderView.Summary order, Money arrived)
            throws SQLException {
        boolean waiting = order.status() == OrderStatus.PENDING || order.status() == OrderStatus.CONFIRMED;
        return new OrderView.Payment(
                PaymentMethod.valueOf(row.getString("method")),
                row.getString("reference"),
                row.getObject("card_payment_id", UUID.class),
                Columns.optionalInstant(row, "pay_by"),
                Columns.optionalInstant(row, "paid_at"),
                arrived,
                waiting && order.total().exceeds(arrived) ? order.total().minus(arrived) : Money.zero(arrived.unit()),
                row.getBoolean("test"));
    }

    private List<OrderView.Line> linesOf(UUID id) {
        return jdbc.sql(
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
    }

    private List<OrderView.CreditNote> creditNotesOf(UUID id) {
        Map<Long, List<Credited>> byNumber = jdbc
                .sql("""
                SELECT n.number, n.created_at, n.shipping, c.product_id, c.quantity, c.amount, c.tax, l.name, o.currency, o.decimals
                FROM credit_note n JOIN credit_note_line c ON c.number = n.number JOIN store_order o ON o.id = n.order_id
                JOIN order_line l ON l.order_id = o.id AND l.product_id = c.product_id WHERE o.id = ? ORDER BY l.position""")
                .param(id)
                .query((row, number) -> new Credited(
                        row.getLong("number"),
                        Columns.instant(row, "created_at"),
                        Columns.money(row, "shipping"),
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
                            rows.get(0).shipping(),
                            sum(lines, OrderView.Credit::amount)
                                    .plus(rows.get(0).shipping()));
                })
                .toList();
    }

    private static <T> Money sum(List<T> lines, Function<T, Money> amount) {
        return lines.stream().map(amount).reduce(Money::plus).orElseThrow();
    }
}
