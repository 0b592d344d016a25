package org.crewbook.platform;

import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** What one Argon2id hash costs: OWASP's recommended 19 MiB and two passes. */
public final class HashingCost {

    public static final int MEMORY_KB = 19 * 1024;
    public static final int ITERATIONS = 2;

    private static final Semaphore TURNS = new Semaphore(2, true);

    private HashingCost() {}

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
