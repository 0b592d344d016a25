package org.crewbook.ledger.application.report;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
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

    private record Sums(long lastEntry, Map<LocalDate, BigDecimal> byDay) {}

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
                        (key, before) -> caughtUp(requireNonNullElse(before, new Sums(0, Map.of())), account, zone))
                .byDay();
    }

    private Sums caughtUp(Sums before, UUID account, ZoneId zone) {
        Map<LocalDate, BigDecimal> byDay = new HashMap<>(before.byDay());
        AtomicLong last = new AtomicLong(before.lastEntry());
        jdbc.sql("""
                SELECT e.id, e.amount, p.posted_at FROM entry e LEFT JOIN posting p ON p.id = e.posting_id
                WHERE e.account_id = ? AND e.id > ?""").params(account, before.lastEntry()).query(row -> {
            byDay.merge(
                    LocalDate.ofInstant(Columns.instant(row, "posted_at"), zone),
                    row.getBigDecimal("amount"),
                    BigDecimal::add);
            last.accumulateAndGet(row.getLong("id"), Math::max);
        });
        return new Sums(last.get(), Map.copyOf(byDay));
    }
}
