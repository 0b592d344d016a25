package org.crewbook.ledger.application.bank;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.ledger.BankEntryWithdrawn;
import org.crewbook.ledger.Bookkeeping;
import org.crewbook.ledger.application.CashReversed;
import org.crewbook.ledger.application.report.EntryView;
import org.crewbook.ledger.domain.PostingKind;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What ties lines to postings: a match says how much of a line a posting accounts for, and a booking that it was made from the line. */
@Component
class LineLinks {

    private record Posted(PostingKind kind, UUID accountId, String name, Money amount) {}

    /** With no posting, it leads to something of the books. */
    private record Link(
            UUID lineId,
            UUID id,
            boolean made,
            BigDecimal paired,
            @Nullable Posted posted) {

        Optional<BankLineView.Booking> booking(@Nullable String category, Bookkeeping.@Nullable BankEntry entry) {
            if (posted != null) {
                return Optional.of(new BankLineView.Booking(
                        id,
                        posted.kind(),
                        posted.accountId(),
                        null,
                        posted.name(),
                        category,
                        posted.amount(),
                        isLoose(posted.amount())));
            }
            return Optional.ofNullable(entry)
                    .map(found -> new BankLineView.Booking(
                            id,
                            null,
                            null,
                            found.entryId(),
                            found.text(),
                            null,
                            found.change(),
                            isLoose(found.change())));
        }

        private boolean isLoose(Money amount) {
            return made && paired.compareTo(amount.amount()) != 0;
        }
    }

    private final JdbcClient jdbc;
    private final ReconciliationLock lock;
    private final Bookkeeping books;

    LineLinks(JdbcClient jdbc, ReconciliationLock lock, Bookkeeping books) {
        this.books = books;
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
        book(lineId, made.id(), made.amount());
    }

    void book(UUID lineId, UUID madeId, Money amount) {
        jdbc.sql("INSERT INTO bank_booking (posting_id, line_id) VALUES (?, ?)")
                .params(madeId, lineId)
                .update();
        pair(lineId, madeId, amount);
    }

    Money pairedWith(UUID id, Unit unit) {
        return new Money(
                jdbc.sql("SELECT COALESCE(SUM(amount), 0) FROM bank_match WHERE posting_id = ?")
                        .param(id)
                        .query(BigDecimal.class)
                        .single(),
                unit);
    }

    void unpair(UUID lineId) {
        jdbc.sql("DELETE FROM bank_match WHERE line_id = ?").param(lineId).update();
    }

    /** A deposit that was reversed no longer accounts for its line. */
    @EventListener
    void on(CashReversed reversed) {
        forget(reversed.postingId());
    }

    @EventListener
    void on(BankEntryWithdrawn withdrawn) {
        forget(withdrawn.id());
    }

    Map<UUID, List<BankLineView.Booking>> of(List<UUID> lineIds) {
        List<Link> links = lineIds.isEmpty()
                ? List.of()
                : jdbc.sql("""
                        SELECT link.line_id, link.posting_id, p.kind, e.account_id, COALESCE(o.name, a.name) AS name, e.amount, a.currency, a.decimals,
                               EXISTS (SELECT 1 FROM bank_booking b WHERE b.posting_id = link.posting_id AND b.line_id = link.line_id) AS made,
                               COALESCE((SELECT SUM(m.amount) FROM bank_match m WHERE m.posting_id = link.posting_id), 0) AS paired
                        FROM (SELECT line_id, posting_id FROM bank_match WHERE line_id IN (:lines)
                              UNION SELECT line_id, posting_id FROM bank_booking WHERE line_id IN (:lines)) link
                        LEFT JOIN posting p ON p.id = link.posting_id LEFT JOIN entry e ON e.posting_id = p.id
                        LEFT JOIN account a ON a.id = e.account_id LEFT JOIN person o ON o.id = a.owner_id
                        WHERE p.id IS NULL OR a.kind = 'ORDINARY' ORDER BY e.id""")
                        .param("lines", lineIds)
                        .query((row, number) -> linkIn(row))
                        .list();
        List<UUID> ids = links.stream().map(Link::id).toList();
        Map<UUID, String> categories = books.categoriesOf(ids);
        Map<UUID, Bookkeeping.BankEntry> entries =
                books.bankEntries(ids).stream().collect(Collectors.toMap(Bookkeeping.BankEntry::id, entry -> entry));
        return links.stream()
                .collect(Collectors.groupingBy(
                        Link::lineId,
                        Collectors.flatMapping(
                                link -> link.booking(categories.get(link.id()), entries.get(link.id())).stream(),
                                Collectors.toList())));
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

    private void forget(UUID id) {
        lock.take();
        jdbc.sql("DELETE FROM bank_match WHERE posting_id = ?").param(id).update();
        jdbc.sql("DELETE FROM bank_booking WHERE posting_id = ?").param(id).update();
    }

    private static Link linkIn(ResultSet row) throws SQLException {
        Posted posted = row.getString("kind") == null
                ? null
                : new Posted(
                        PostingKind.valueOf(row.getString("kind")),
                        Columns.uuid(row, "account_id"),
                        row.getString("name"),
                        Columns.money(row, "amount"));
        return new Link(
                Columns.uuid(row, "line_id"),
                Columns.uuid(row, "posting_id"),
                row.getBoolean("made"),
                row.getBigDecimal("paired"),
                posted);
    }
}
