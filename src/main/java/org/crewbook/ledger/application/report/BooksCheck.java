package org.crewbook.ledger.application.report;

import java.util.List;
import java.util.Map;
import org.crewbook.platform.database.FaultQueries;
import org.crewbook.platform.operator.IntegrityCheck;
import org.crewbook.shared.Violation;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Recomputes from the entries everything that the ledger stores. */
@Component
class BooksCheck implements IntegrityCheck {

    private static final Map<String, String> QUERIES = Map.of(
            "CHECK.POSTING_UNEVEN", """
            SELECT CAST(e.posting_id AS VARCHAR), SUM(e.amount), 0 FROM entry e JOIN account a ON a.id = e.account_id
            GROUP BY e.posting_id, a.currency HAVING SUM(e.amount) <> 0""",
            "CHECK.POSTING_EMPTY", """
            SELECT CAST(p.id AS VARCHAR), 0, 0 FROM posting p WHERE NOT EXISTS (SELECT 1 FROM entry e WHERE e.posting_id = p.id)""",
            "CHECK.BALANCE",
                    against("a.balance", "SELECT SUM(e.amount) FROM entry e WHERE e.account_id = a.id", "TRUE"),
            "CHECK.HELD", against("a.held", """
                    COALESCE((SELECT SUM(t.amount + t.fee) FROM transfer t WHERE t.from_id = a.id AND t.status = 'IN_REVIEW'), 0)
                    + COALESCE((SELECT SUM(h.amount) FROM account_hold h WHERE h.account_id = a.id), 0)""", "TRUE"),
            "CHECK.ESCROW",
                    against(
                                    "a.balance",
                                    "SELECT SUM(s.amount) FROM stake s WHERE s.currency = a.currency AND s.status = 'HELD'",
                                    "a.kind = 'ESCROW'")
                            + " UNION ALL "
                            + against(
                                    "a.in_escrow",
                                    "SELECT SUM(s.amount) FROM stake s WHERE s.account_id = a.id AND s.status = 'HELD'",
                                    "TRUE"),
            "CHECK.RUNNING_BALANCE", """
            SELECT CAST(account_id AS VARCHAR), balance_after, running
            FROM (SELECT account_id, balance_after, SUM(amount) OVER (PARTITION BY account_id ORDER BY id) AS running FROM entry) e
            WHERE balance_after <> running""",
            "CHECK.OVERDRAWN", """
            SELECT CONCAT(a.name, ' ', CAST(a.id AS VARCHAR)), a.balance - a.held, -a.credit_limit FROM account a
            WHERE a.kind = 'ORDINARY' AND a.balance - a.held < -a.credit_limit - a.forced""",
            "CHECK.CHARGE", """
                    SELECT reference, paid, payments
                    FROM (SELECT c.reference, c.paid, COALESCE((SELECT SUM(m.amount) FROM charge_payment m JOIN transfer t ON t.id = m.transfer_id
                          WHERE m.charge_id = c.id AND t.status IN ('COMPLETED', 'IN_REVIEW')), 0) AS payments FROM charge c) charges
                    WHERE paid <> payments""",
            "CHECK.TRANSFER", """
            SELECT t.reference, COALESCE(e.amount, 0), t.credited FROM transfer t
            LEFT JOIN entry e ON e.posting_id = t.posting_id AND e.account_id = t.to_id
            WHERE t.status IN ('COMPLETED', 'REVERSED') AND COALESCE(e.amount, 0) <> t.credited""");

    private final JdbcClient jdbc;

    BooksCheck(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public List<Violation> faults() {
        return FaultQueries.run(jdbc, QUERIES);
    }

    private static String against(String stored, String recomputed, String accounts) {
        return "SELECT CONCAT(a.name, ' ', CAST(a.id AS VARCHAR)), %1$s, COALESCE((%2$s), 0) FROM account a WHERE %3$s AND %1$s <> COALESCE((%2$s), 0)"
                .formatted(stored, recomputed, accounts);
    }
}
