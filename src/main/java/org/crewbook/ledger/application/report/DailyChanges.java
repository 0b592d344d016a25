package org.crewbook.ledger.application.report;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.crewbook.platform.database.Columns;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/**
 * How much an account's balance changed on each day. Entries are never changed, and an account's are committed in the order
 * of their ids, so the sums are remembered and only newer entries are read. That holds whichever instance wrote them.
 */
@Component
class DailyChanges {
    private static final int MOST_DAYS = 50_000;

    private static final int AT_A_TIME = 200;

    private record Key(UUID account, ZoneId zone, LocalDate first) {}

    private record Change(Last entry, LocalDate day, BigDecimal amount) {}

    private record Last(long id, UUID posting) {}

    private record Sums(Last last, Map<LocalDate, BigDecimal> byDay) {}

    private static final Sums NONE = new Sums(new Last(0, new UUID(0, 0)), Map.of());

    private final Cache<Key, Sums> known = Caffeine.newBuilder()
            .maximumWeight(MOST_DAYS)
            .weigher((Key key, Sums sums) -> 1 + sums.byDay().size())
            .build();
    private final JdbcClient jdbc;

    DailyChanges(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** From the first day on. Never inside a transaction, whose own entries may yet be rolled back. */
    @Transactional(propagation = Propagation.NEVER)
    public Map<LocalDate, BigDecimal> of(UUID account, ZoneId zone, LocalDate first) {
        return known.asMap()
                .compute(
                        new Key(account, zone, first),
                        (key, before) -> caughtUp(before != null && stands(before) ? before : NONE, key))
                .byDay();
    }

    /** On H2 an entry can be read just before it is synced, and be lost if the disk then fails. */
    private boolean stands(Sums sums) {
        return jdbc.sql("SELECT COUNT(*) FROM entry WHERE id = ? AND posting_id = ?")
                        .params(sums.last().id(), sums.last().posting())
                        .query(Long.class)
                        .single()
                == 1;
    }

    /** It reads from the newest entry back, to the last that it knows or to before the first day. */
    private Sums caughtUp(Sums before, Key key) {
        Map<LocalDate, BigDecimal> byDay = new HashMap<>(before.byDay());
        List<Change> changes = between(before.last().id(), Long.MAX_VALUE, key);
        Last last = changes.isEmpty() ? before.last() : changes.get(0).entry();
        while (!changes.isEmpty()) {
            changes.stream()
                    .filter(change -> !change.day().isBefore(key.first()))
                    .forEach(change -> byDay.merge(change.day(), change.amount(), BigDecimal::add));
            Change oldest = changes.get(changes.size() - 1);
            changes = changes.size() < AT_A_TIME || oldest.day().isBefore(key.first())
                    ? List.of()
                    : between(before.last().id(), oldest.entry().id(), key);
        }
        return new Sums(last, Map.copyOf(byDay));
    }

    private List<Change> between(long after, long before, Key key) {
        return jdbc.sql("""
                        SELECT e.id, e.posting_id, e.amount, p.posted_at FROM entry e LEFT JOIN posting p ON p.id = e.posting_id
                        WHERE e.account_id = ? AND e.id > ? AND e.id < ? ORDER BY e.account_id, e.id DESC LIMIT ?""")
                .params(key.account(), after, before, AT_A_TIME)
                .query((row, number) -> new Change(
                        new Last(row.getLong("id"), Columns.uuid(row, "posting_id")),
                        LocalDate.ofInstant(Columns.instant(row, "posted_at"), key.zone()),
                        row.getBigDecimal("amount")))
                .list();
    }
}
