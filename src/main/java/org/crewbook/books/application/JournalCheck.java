package org.crewbook.books.application;

import java.util.List;
import java.util.Map;
import org.crewbook.platform.database.FaultQueries;
import org.crewbook.platform.operator.IntegrityCheck;
import org.crewbook.shared.Violation;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Proves the journal from its rows: it balances, has no gaps, agrees with the ledger, and is what the reports add up. */
@Component
class JournalCheck implements IntegrityCheck {

    private static final Map<String, String> QUERIES = Map.of(
            "CHECK.ENTRY_UNEVEN", """
            SELECT CAST(number AS VARCHAR), COALESCE(total, 0), 0
            FROM (SELECT e.number, (SELECT SUM(l.amount) FROM journal_line l WHERE l.entry_id = e.id) AS total FROM journal_entry e) entries
            WHERE total IS NULL OR total <> 0""",
            "CHECK.ENTRY_NUMBERS", "SELECT '', COUNT(*), MAX(number) FROM journal_entry HAVING COUNT(*) <> MAX(number)",
            "CHECK.CONTROL_ACCOUNT", """
            SELECT name, booked, held FROM (
                SELECT c.name, -COALESCE((SELECT SUM(l.amount) FROM journal_line l WHERE l.account_id = c.id), 0) AS booked,
                       COALESCE((SELECT SUM(a.balance + a.in_escrow) FROM account a WHERE a.owner_id IS NOT NULL AND a.currency = b.currency), 0) AS held
                FROM book_account c CROSS JOIN books b WHERE c.role = 'MEMBER_BALANCES') control
            WHERE booked <> held""",
            "CHECK.DAY_TOTALS", """
            SELECT CONCAT(a.code, ' ', CAST(d.entry_date AS VARCHAR)), d.kept, d.booked FROM (
                SELECT account_id, entry_date, SUM(kept) AS kept, SUM(booked) AS booked FROM (
                    SELECT account_id, entry_date, debit - credit AS kept, 0 AS booked FROM book_day_total
                    UNION ALL SELECT l.account_id, e.entry_date, 0, l.amount FROM journal_line l JOIN journal_entry e ON e.id = l.entry_id) both_ways
                GROUP BY account_id, entry_date HAVING SUM(kept) <> SUM(booked)) d
            LEFT JOIN book_account a ON a.id = d.account_id""",
            "CHECK.POSTING_NOT_BOOKED", """
            SELECT CAST(p.id AS VARCHAR), 0, 1 FROM books b JOIN posting p ON p.booked_on >= b.first_day OR (p.booked_on IS NULL AND CAST(p.posted_at AS DATE) > b.first_day)
            WHERE p.kind NOT LIKE 'REWARD%' AND NOT EXISTS (SELECT 1 FROM journal_entry j WHERE j.posting_id = p.id)
              AND EXISTS (SELECT 1 FROM entry e LEFT JOIN account a ON a.id = e.account_id WHERE e.posting_id = p.id AND a.currency = b.currency
                          HAVING SUM(CASE WHEN a.owner_id IS NOT NULL THEN e.amount ELSE 0 END) <> 0 OR SUM(CASE WHEN a.kind = 'OUTSIDE' THEN e.amount ELSE 0 END) <> 0)""");

    private final JdbcClient jdbc;

    JournalCheck(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Override
    public List<Violation> faults() {
        return FaultQueries.run(jdbc, QUERIES);
    }
}
