package org.crewbook.platform.http;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** A semaphore with a bounded queue and a timeout. */
public final class RequestQueue {
    private final Semaphore present;
    private final Semaphore atWork;
    private final Duration patience;

    public RequestQueue(int atWork, int waiting, Duration patience) {
        this.present = new Semaphore(atWork + waiting);
        this.atWork = new Semaphore(atWork, true);
        this.patience = patience;
    }

    /** Whoever is let in must {@link #leave}. */
    public boolean enter() {
        if (!present.tryAcquire()) {
            return false;
        }
        try {
            if (atWork.tryAcquire(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                return true;
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        present.release();
        return false;
    }

    public void leave() {
        atWork.release();
        present.release();
    }
}
