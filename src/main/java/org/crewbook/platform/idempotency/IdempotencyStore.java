package org.crewbook.platform.idempotency;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.crewbook.platform.HashingCost;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.DeadlockRetry;
import org.crewbook.platform.jobs.Job;
import org.crewbook.shared.Violation;
import org.springframework.core.retry.RetryTemplate;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Runs a use case at most once per idempotency key. The key and the reply are written in its own transaction, so after a crash
 * there are either all three or none.
 */
@Component
public class IdempotencyStore implements Job {

    static final Duration KEPT_FOR = Duration.ofDays(30);

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final Clock clock;
    private final HashingCost hashingCost;
    private final RetryTemplate retry = DeadlockRetry.template();

    IdempotencyStore(JdbcClient jdbc, PlatformTransactionManager transactions, Clock clock, HashingCost hashingCost) {
        this.hashingCost = hashingCost;
        this.jdbc = jdbc;
        this.transaction = new TransactionTemplate(transactions);
        this.clock = clock;
    }

    /**
     * Runs the use case and keeps its reply. If it throws, nothing is kept.
     *
     * @throws AlreadyAnswered if the same request came before
     */
    public <T> T run(KeyedRequest request, Supplier<T> useCase, Function<T, StoredReply> reply) {
        Optional<T> result = retry.invoke(() -> transaction.execute(status -> {
            if (!claim(request)) {
                status.setRollbackOnly();
                return Optional.empty();
            }
            T done = useCase.get();
            keep(request, reply.apply(done));
            return Optional.of(done);
        }));
        return requireNonNull(result).orElseThrow(() -> earlierAnswerTo(request));
    }

    /** For a request that holds a password. It hashes, so it comes before the transaction. */
    public KeyedRequest harden(KeyedRequest request) {
        return request.hardened(hashingCost);
    }

    public boolean wasUsed(KeyedRequest request) {
        return jdbc.sql("SELECT COUNT(*) FROM request_key WHERE id = ?")
                        .param(request.id())
                        .query(Long.class)
                        .single()
                > 0;
    }

    @Override
    public String name() {
        return "forget-old-request-keys";
    }

    @Override
    public void run() {
        transaction.executeWithoutResult(status -> jdbc.sql("DELETE FROM request_key WHERE created_at < ?")
                .param(Columns.timestamp(clock.instant().minus(KEPT_FOR)))
                .update());
    }

    /** The insert waits for any transaction that holds the same key, so simultaneous repeats take turns. */
    private boolean claim(KeyedRequest request) {
        try {
            jdbc.sql("INSERT INTO request_key (id, created_at) VALUES (?, ?)")
                    .params(request.id(), Columns.timestamp(clock.instant()))
                    .update();
            return true;
        } catch (DuplicateKeyException taken) {
            return false;
        }
    }

    private void keep(KeyedRequest request, StoredReply reply) {
        jdbc.sql("UPDATE request_key SET status = ?, reply = ? WHERE id = ?")
                .params(reply.status(), request.seal(reply.body()), request.id())
                .update();
    }

    private RuntimeException earlierAnswerTo(KeyedRequest request) {
        return jdbc.sql("SELECT status, reply FROM request_key WHERE id = ?")
                .param(request.id())
                .query((row, number) -> {
                    int status = row.getInt("status");
                    return request.open(row.getBytes("reply")).map(body -> new StoredReply(status, body));
                })
                .single()
                .<RuntimeException>map(AlreadyAnswered::new)
                .orElseGet(() -> Violation.of("REQUEST.KEY_REUSED").refusal());
    }
}
