package org.crewbook.platform.database.h2;

import java.util.concurrent.TimeUnit;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;

/** Compacts the H2 file a step at a time, between writes. */
@Component
class Compaction {

    /** Busy writers lose a thirtieth of their time to it, and no more. */
    private static final int REST_PER_WORK = 29;

    private final PlatformTransactionManager transactions;
    private volatile long restsUntil = System.nanoTime();

    Compaction(PlatformTransactionManager transactions) {
        this.transactions = transactions;
    }

    @Scheduled(initialDelay = 10, fixedDelay = 1, timeUnit = TimeUnit.SECONDS)
    void step() {
        long start = System.nanoTime();
        if (transactions instanceof GatedTransactionManager gated && start - restsUntil >= 0) {
            boolean keptWritersWaiting = gated.compactALittle();
            long end = System.nanoTime();
            restsUntil = keptWritersWaiting ? end + REST_PER_WORK * (end - start) : end;
        }
    }

    @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.SECONDS)
    void flush() {
        if (transactions instanceof GatedTransactionManager gated) {
            gated.flush();
        }
    }
}
