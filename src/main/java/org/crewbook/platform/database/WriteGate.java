package org.crewbook.platform.database;

import java.util.concurrent.locks.ReentrantLock;

/**
 * Lets writers through one at a time, in the order they came, and lets none go until its work is on the disk.
 *
 * <p>H2 needs this: when it is killed while two transactions write, it can come back with half of one.
 */
final class WriteGate {

    private final ReentrantLock turn = new ReentrantLock(true);
    private final Runnable sync;

    private long finished;
    private volatile long synced;

    WriteGate(Runnable sync) {
        this.sync = sync;
    }

    void enter() {
        if (turn.isHeldByCurrentThread()) {
            throw new IllegalStateException("A write transaction cannot start inside another");
        }
        turn.lock();
    }

    int waiting() {
        return turn.getQueueLength();
    }

    /** For someone who has nothing to sync. */
    void turnBack() {
        turn.unlock();
    }

    /** Queues again for the sync, behind the writers that are waiting, so that one sync serves them all. */
    void leave() {
        finished++;
        long mine = finished;
        turn.unlock();
        if (synced >= mine) {
            return;
        }
        turn.lock();
        try {
            if (synced < mine) {
                sync.run();
                synced = finished;
            }
        } finally {
            turn.unlock();
        }
    }
}
