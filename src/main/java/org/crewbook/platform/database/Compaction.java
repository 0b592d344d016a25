package org.crewbook.platform.database;

import java.util.concurrent.TimeUnit;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;

/** Compacts the H2 file a step at a time, between writes. */
@Component
class Compaction {

    private final PlatformTransactionManager transactions;

    Compaction(PlatformTransactionManager transactions) {
        this.transactions = transactions;
    }

    @Scheduled(initialDelay = 10, fixedDelay = 5, timeUnit = TimeUnit.SECONDS)
    void step() {
        if (transactions instanceof GatedTransactionManager gated) {
            gated.compactALittle();
        }
    }
}
