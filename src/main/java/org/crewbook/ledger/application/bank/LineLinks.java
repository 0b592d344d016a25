package org.crewbook.ledger.application.bank;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.crewbook.ledger.application.CashReversed;
import org.crewbook.ledger.application.report.EntryView;
import org.crewbook.ledger.domain.PostingKind;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What ties lines to postings: a match says how much of a line a posting accounts for, and a booking that it was made from the line. */
@Component
class LineLinks {

    private final JdbcClient jdbc;
    private final ReconciliationLock lock;

    LineLinks(JdbcClient jdbc, ReconciliationLock lock) {
        this.jdbc = jdbc;
        this.lock = lock;
    }

    void pair(UUID lineId, UUID postingId, Money amount) {
        if (jdbc.sql("UPDATE bank_match SET amount = amount + ? WHERE line_id = ? AND posting_id = ?")
                        .params(amount.amount(), lineId, postingId)
                        .update()
                == 0) {
            jdbc.sql("INSERT INTO bank_match (line_id, posting_id, amount) VALUES (?, ?, ?)")
                    .params(lineId, postingId, amount.amount())
                    .update();
        }
    }

    void book(UUID lineId, EntryView made) {
        jdbc.sql("INSERT INTO bank_booking (posting_id, line_id) VALUES (?, ?)")
                .params(made.id(), lineId)
                .update();
        pair(lineId, made.id(), made.amount());
    }

    void unpair(UUID lineId) {
        jdbc.sql("DELETE FROM bank_match WHERE line_id = ?").param(lineId).update();
    }

    /** A deposit that was reversed no longer accounts for its line. */
    @EventListener
    void on(CashReversed reversed) {
        lock.take();
        jdbc.sql("DELETE FROM bank_match WHERE posting_id = ?")
                .param(reversed.postingId())
                .update();
        jdbc.sql("DELETE FROM bank_booking WHERE posting_id = ?")
                .param(reversed.postingId())
                .update();
    }

    Map<UUID, List<BankLineView.Booking>> of(List<UUID> lineIds) {
        Map<UUID, List<BankLineView.Booking>> byLine = new HashMap<>();
        if (lineIds.isEmpty()) {
            return byLine;
        }
        jdbc.sql("""
                        SELECT link.line_id, p.id, p.kind, e.account_id, COALESCE(o.name, a.name) AS name, e.amount, a.currency, a.decimals,
                               EXISTS (SELECT 1 FROM bank_booking b WHERE b.posting_id = p.id AND b.line_id = link.line_id)
                               AND e.amount <> COALESCE((SELECT SUM(m.amount) FROM bank_match m WHERE m.posting_id = p.id), 0) AS loose
                        FROM (SELECT line_id, posting_id FROM bank_match WHERE line_id IN (:lines)
                              UNION SELECT line_id, posting_id FROM bank_booking WHERE line_id IN (:lines)) link
                        LEFT JOIN posting p ON p.id = link.posting_id LEFT JOIN entry e ON e.posting_id = p.id
                        LEFT JOIN account a ON a.id = e.account_id LEFT JOIN person o ON o.id = a.owner_id
                        WHERE a.kind = 'ORDINARY' ORDER BY e.id""").param("lines", lineIds).query(row -> {
            byLine.computeIfAbsent(Columns.uuid(row, "line_id"), first -> new ArrayList<>())
                    .add(new BankLineView.Booking(
                            Columns.uuid(row, "id"),
                            PostingKind.valueOf(row.getString("kind")),
                            Columns.uuid(row, "account_id"),
                            row.getString("name"),
                            Columns.money(row, "amount"),
                            row.getBoolean("loose")));
        });
        return byLine;
    }

    /** By the number of a bank account, those whose money has come from it. Reopening a line forgets what it taught. */
    Map<String, Set<PersonId>> payersSince(LocalDate day) {
        Map<String, Set<PersonId>> payers = new HashMap<>();
        jdbc.sql("""
                        SELECT DISTINCT l.party, a.owner_id
                        FROM bank_match m LEFT JOIN bank_line l ON l.id = m.line_id
                        LEFT JOIN entry e ON e.posting_id = m.posting_id LEFT JOIN account a ON a.id = e.account_id
                        WHERE m.amount > 0 AND l.party <> '' AND l.booked_on >= ? AND a.owner_id IS NOT NULL""").param(day).query(row -> {
            payers.computeIfAbsent(row.getString("party"), first -> new HashSet<>())
                    .add(new PersonId(Columns.uuid(row, "owner_id")));
        });
        return payers;
    }
}
