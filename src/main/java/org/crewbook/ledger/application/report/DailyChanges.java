package org.crewbook.ledger.application.report;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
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

    private record Key(UUID account, ZoneId zone) {}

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

    /** Never inside a transaction, whose own entries may yet be rolled back. */
    @Transactional(propagation = Propagation.NEVER)
    public Map<LocalDate, BigDecimal> of(UUID account, ZoneId zone) {
        return known.asMap()
                .compute(
                        new Key(account, zone),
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

    private Sums caughtUp(Sums before, Key key) {
        Map<LocalDate, BigDecimal> byDay = new HashMap<>(before.byDay());
        AtomicReference<Last> last = new AtomicReference<>(before.last());
        jdbc.sql("""
                SELECT e.id, e.posting_id, e.amount, p.posted_at FROM entry e LEFT JOIN posting p ON p.id = e.posting_id
                WHERE e.account_id = ? AND e.id > ?""").params(key.account(), before.last().id()).query(row -> {
            byDay.merge(
                    LocalDate.ofInstant(Columns.instant(row, "posted_at"), key.zone()),
                    row.getBigDecimal("amount"),
                    BigDecimal::add);
            last.accumulateAndGet(
                    new Last(row.getLong("id"), Columns.uuid(row, "posting_id")),
                    (one, other) -> one.id() > other.id() ? one : other);
        });
        return new Sums(requireNonNull(last.get()), Map.copyOf(byDay));
    }
}
