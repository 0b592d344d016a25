package org.crewbook.platform.database.h2;

import java.time.Duration;
import java.util.OptionalLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntSupplier;
import org.springframework.dao.DataAccessResourceFailureException;

/**
 * A fair lock that serialises write transactions, with group commit: none returns until its work is on the disk.
 *
 * <p>H2 needs this: when it is killed while two transactions write, it can come back with half of one.
 */
final class WriteGate {

    /** The commits that one sync will serve. */
    private static final class Batch {
        private final int opening;
        private volatile boolean synced;

        Batch(int opening) {
            this.opening = opening;
        }
    }

    private final ReentrantLock turn = new ReentrantLock(true);
    private final Runnable sync;
    private final IntSupplier reopenings;

    private Batch batch = new Batch(0);

    /** When the present holder came in, as the system's nanoseconds. */
    private volatile OptionalLong heldSince = OptionalLong.empty();

    /** @param reopenings how often the file has been opened again, which discards whatever was not synced */
    WriteGate(Runnable sync, IntSupplier reopenings) {
        this.sync = sync;
        this.reopenings = reopenings;
    }

    void enter() {
        if (turn.isHeldByCurrentThread()) {
            throw new IllegalStateException("A write transaction cannot start inside another");
        }
        turn.lock();
        heldSince = OptionalLong.of(System.nanoTime());
    }

    boolean isHeldByAnotherFor(Duration time) {
        return !turn.isHeldByCurrentThread()
                && heldSince.stream().anyMatch(since -> System.nanoTime() - since > time.toNanos());
    }

    int waiting() {
        return turn.getQueueLength();
    }

    /** For someone who has nothing to sync. */
    void turnBack() {
        heldSince = OptionalLong.empty();
        turn.unlock();
    }

    /** Queues again for the sync, behind the writers that are waiting, so that one sync serves them all. */
    void leave() {
        if (batch.synced || batch.opening != reopenings.getAsInt()) {
            batch = new Batch(reopenings.getAsInt());
        }
        Batch mine = batch;
        turnBack();
        if (mine.synced) {
            return;
        }
        turn.lock();
        try {
            if (!mine.synced) {
                if (mine.opening != reopenings.getAsInt()) {
                    throw new DataAccessResourceFailureException(
                            "The database file failed before this change was synced");
                }
                sync.run();
                mine.synced = true;
            }
        } finally {
            turn.unlock();
        }
    }
}
