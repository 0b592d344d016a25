package org.crewbook.people.application;

import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.crewbook.platform.database.Columns;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** When each API token was last used. Uses are written once a minute, so that reading never waits for a write. */
@Component
class TokenUses {
    private final Map<UUID, Instant> unwritten = new ConcurrentHashMap<>();

    private final JdbcClient jdbc;
    private final PlatformTransactionManager transactions;
    private final Clock clock;

    TokenUses(JdbcClient jdbc, PlatformTransactionManager transactions, Clock clock) {
        this.jdbc = jdbc;
        this.transactions = transactions;
        this.clock = clock;
    }

    void note(UUID token) {
        unwritten.put(token, clock.instant());
    }

    @Nullable
    Instant lastOf(UUID token, @Nullable Instant written) {
        Instant here = unwritten.get(token);
        return here == null || (written != null && written.isAfter(here)) ? written : here;
    }

    @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.MINUTES)
    void write() {
        Map<UUID, Instant> uses = Map.copyOf(unwritten);
        if (uses.isEmpty()) {
            return;
        }
        // In one order, so that two instances cannot deadlock.
        new TransactionTemplate(transactions)
                .executeWithoutResult(status -> new TreeMap<>(uses)
                        .forEach((token, at) -> jdbc.sql(
                                        "UPDATE token SET last_used_at = :at WHERE id = :id AND (last_used_at IS NULL OR last_used_at < :at)")
                                .param("at", Columns.timestamp(at))
                                .param("id", token)
                                .update()));
        uses.forEach(unwritten::remove);
    }
}
