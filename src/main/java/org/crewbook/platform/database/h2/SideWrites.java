package org.crewbook.platform.database.h2;

import java.time.Duration;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;

/** Lets a small write that nobody need wait for, such as the record of a sign-in, stand in line by itself while an import holds the write gate. */
@Component
public class SideWrites implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(SideWrites.class);
    private static final Duration LONG = Duration.ofSeconds(1);
    private static final int MOST_WAITING = 1000;

    private final ThreadPoolExecutor line = new ThreadPoolExecutor(
            0,
            1,
            1,
            TimeUnit.MINUTES,
            new ArrayBlockingQueue<>(MOST_WAITING),
            new ThreadPoolExecutor.CallerRunsPolicy());

    private final PlatformTransactionManager transactions;

    SideWrites(PlatformTransactionManager transactions) {
        this.transactions = transactions;
    }

    /** Never on PostgreSQL. */
    public boolean areHeldUp() {
        return transactions instanceof GatedTransactionManager gated
                && gated.gate().isHeldByAnotherFor(LONG);
    }

    /** The write opens its own transaction. If it is put off, a crash loses it. */
    public void nowOrLater(Runnable write) {
        if (areHeldUp()) {
            later(write);
        } else {
            write.run();
        }
    }

    public void later(Runnable write) {
        line.execute(() -> {
            try {
                write.run();
            } catch (RuntimeException failure) {
                LOG.warn("A write that had waited for an import failed: {}", failure.toString());
            }
        });
    }

    /** It interrupts nothing, as that would close H2's file. */
    @Override
    public void close() {
        line.shutdown();
    }
}
