package org.crewbook.store.application.order;

import java.util.List;
import java.util.Map;
import org.crewbook.platform.database.FaultQueries;
import org.crewbook.platform.operator.IntegrityCheck;
import org.crewbook.shared.Violation;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Proves that the orders add up, that their numbers have no gap, and that the ledger holds exactly their money. */
@Component
class OrdersCheck implements IntegrityCheck {
    private static final Map<String, String> QUERIES = Map.of(
            "CHECK.ORDER_TOTAL",
                    against("o.total - o.shipping", "SELECT SUM(l.paid) FROM order_line l WHERE l.order_id = o.id"),
            "CHECK.ORDER_REFUNDED",
                    against(
                            "o.refunded",
                            "SELECT SUM(n.shipping + (SELECT SUM(c.amount) FROM credit_note_line c WHERE c.number = n.number)) FROM credit_note n WHERE n.order_id = o.id"),
            "CHECK.INVOICE_GAP", """
                    SELECT name, found, last_number FROM (
                    SELECT name, last_number, CASE name WHEN 'INVOICE' THEN (SELECT COUNT(invoice_number) FROM store_order)
                    WHEN 'ORDER' THEN (SELECT COUNT(*) FROM store_order) ELSE (SELECT COUNT(*) FROM credit_note) END AS found
                    FROM store_counter) series WHERE found <> last_number""",
            "CHECK.SALES",
                    posted(
                            "PURCHASE",
                            "SELECT currency, total AS amount FROM store_order WHERE invoice_number IS NOT NULL"),
            "CHECK.REFUNDS", posted("REFUND", "SELECT currency, refunded AS amount FROM store_order"),
            "CHECK.CARD_PAYMENTS",
                    posted("CARD_PAYMENT", "SELECT currency, amount FROM card_payment WHERE status = 'PAID'"));

    private final JdbcClient jdbc;

    OrdersCheck(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public List<Violation> faults() {
        return FaultQueries.run(jdbc, QUERIES);
    }

    private static String against(String stored, String recomputed) {
        return "SELECT CAST(o.number AS VARCHAR), %1$s, COALESCE((%2$s), 0) FROM store_order o WHERE %1$s <> COALESCE((%2$s), 0)"
                .formatted(stored, recomputed);
    }

    private static String posted(String kind, String recorded) {
        return """
                SELECT currency, SUM(posted), SUM(recorded) FROM (
                SELECT a.currency, e.amount AS posted, 0 AS recorded FROM posting p JOIN entry e ON e.posting_id = p.id
                JOIN account a ON a.id = e.account_id WHERE p.kind = '%s' AND e.amount > 0
                UNION ALL SELECT currency, 0, amount FROM (%s) store) sides
                GROUP BY currency HAVING SUM(posted) <> SUM(recorded)""".formatted(kind, recorded);
    }
}
