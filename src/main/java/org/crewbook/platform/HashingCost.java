package org.crewbook.platform;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** What one Argon2id hash costs. It is no setting: only tests replace it. */
public record HashingCost(int memoryKilobytes, int iterations) {

    /** OWASP's recommendation. */
    public static final HashingCost RECOMMENDED = new HashingCost(19 * 1024, 2);

    private static final Semaphore TURNS = new Semaphore(2, true);

    /** Runs at most two hashes at a time, so that a flood of sign-ins cannot exhaust the memory. */
    public static <T> T inTurn(Supplier<T> hashing) {
        if (TransactionSynchronizationManager.isActualTransactionActive()) {
            throw new IllegalStateException("Hash before the transaction: every other writer would wait");
        }
        TURNS.acquireUninterruptibly();
        try {
            return hashing.get();
        } finally {
            TURNS.release();
        }
    }
}
