package org.crewbook.platform.jobs;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.springframework.scheduling.annotation.Scheduled;

/**
 * The loop that empties an outbox table. It sends outside any transaction, so a crash between sending a message and
 * recording that sends it again.
 *
 * @param <M> a row of the outbox
 */
public abstract class OutboxDispatcher<M> {

    /** After a destination fails, the rest of its messages wait for the next round, so that it holds no other up. */
    @Scheduled(fixedDelay = 1, timeUnit = TimeUnit.SECONDS)
    public void dispatch() {
        for (List<M> forOneDestination : due()) {
            for (M message : forOneDestination) {
                if (claim(message) && !deliver(message)) {
                    break;
                }
            }
        }
    }

    /** A list for each destination, oldest first. */
    protected abstract List<List<M>> due();

    /** Leases the message to this instance. Returns false if another has it. */
    protected abstract boolean claim(M message);

    /** Sends it and records the result. Returns whether the destination is fit to be sent more. */
    protected abstract boolean deliver(M message);
}
