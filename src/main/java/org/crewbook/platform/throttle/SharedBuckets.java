package org.crewbook.platform.throttle;

import com.zaxxer.hikari.HikariDataSource;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.BucketConfiguration;
import io.github.bucket4j.distributed.proxy.ClientSideConfig;
import io.github.bucket4j.distributed.proxy.generic.compare_and_swap.AbstractCompareAndSwapBasedProxyManager;
import io.github.bucket4j.distributed.proxy.generic.compare_and_swap.AsyncCompareAndSwapOperation;
import io.github.bucket4j.distributed.proxy.generic.compare_and_swap.CompareAndSwapOperation;
import io.github.bucket4j.distributed.remote.RemoteBucketState;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.crewbook.shared.Secrets;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;

/**
 * Keeps buckets in PostgreSQL. It has connections of its own: a failed attempt must count though its transaction rolls
 * back, and a second connection from the usual pool might never come.
 */
final class SharedBuckets extends AbstractCompareAndSwapBasedProxyManager<String> implements Buckets, AutoCloseable {
    private static final int CONNECTIONS = 2;

    private final HikariDataSource pool = new HikariDataSource();
    private final JdbcClient jdbc;

    SharedBuckets(HikariDataSource usual) {
        super(ClientSideConfig.getDefault());
        pool.setJdbcUrl(usual.getJdbcUrl());
        pool.setUsername(usual.getUsername());
        pool.setPassword(usual.getPassword());
        pool.setSchema(usual.getSchema());
        pool.setDataSourceProperties(usual.getDataSourceProperties());
        pool.setConnectionTimeout(usual.getConnectionTimeout());
        pool.setMaximumPoolSize(CONNECTIONS);
        pool.setMinimumIdle(0);
        jdbc = JdbcClient.create(pool);
    }

    @Override
    public Bucket of(String name, int tries, Duration toRecover) {
        return builder()
                .build(
                        Secrets.hash(name),
                        () -> BucketConfiguration.builder()
                                .addLimit(limit -> limit.capacity(tries).refillGreedy(tries, toRecover))
                                .build());
    }

    @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.HOURS)
    void forgetFullOnes() {
        jdbc.sql("DELETE FROM throttle WHERE used_at < now() - INTERVAL '1 day'")
                .update();
    }

    @Override
    protected CompareAndSwapOperation beginCompareAndSwapOperation(String name) {
        return new CompareAndSwapOperation() {
            @Override
            public Optional<byte[]> getStateData(Optional<Long> timeout) {
                return jdbc.sql("SELECT state FROM throttle WHERE name = ?")
                        .param(name)
                        .query((row, number) -> row.getBytes(1))
                        .optional();
            }

            @Override
            public boolean compareAndSwap(
                    byte @Nullable [] before, byte[] after, RemoteBucketState state, Optional<Long> timeout) {
                return (before == null
                                        ? jdbc.sql("INSERT INTO throttle VALUES (?, ?, now()) ON CONFLICT DO NOTHING")
                                                .param(name)
                                                .param(after)
                                        : jdbc.sql(
                                                        "UPDATE throttle SET state = ?, used_at = now() WHERE name = ? AND state = ?")
                                                .param(after)
                                                .param(name)
                                                .param(before))
                                .update()
                        > 0;
            }
        };
    }

    @Override
    public void removeProxy(String name) {
        jdbc.sql("DELETE FROM throttle WHERE name = ?").param(name).update();
    }

    @Override
    public boolean isAsyncModeSupported() {
        return false;
    }

    @Override
    protected AsyncCompareAndSwapOperation beginAsyncCompareAndSwapOperation(String name) {
        throw new UnsupportedOperationException();
    }

    @Override
    protected CompletableFuture<Void> removeAsync(String name) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void close() {
        pool.close();
    }
}
