package org.crewbook.platform.http;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Lets so many requests work at once, and so many more wait. One client may use it all while nobody else wants it, but
 * for a quarter of the places at work. A place that comes free goes to whoever has fewest at work, and in a full queue
 * whoever has most waiting makes way.
 */
public final class RequestQueue {
    private static final class Client {
        private final Deque<CompletableFuture<Boolean>> waiting = new ArrayDeque<>();
        private int atWork;
        private long lastTurn;
    }

    private final Map<String, Client> clients = new HashMap<>();
    private final int placesAtWork;
    private final int placesWaiting;
    private final Duration patience;
    private int atWork;
    private int waiting;
    private long turns;

    public RequestQueue(int atWork, int waiting, Duration patience) {
        this.placesAtWork = atWork;
        this.placesWaiting = waiting;
        this.patience = patience;
    }

    /** Whoever is let in must {@link #leave}. */
    public boolean enter(String client) {
        CompletableFuture<Boolean> turn = join(client);
        try {
            return turn.get(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            return giveUp(client, turn);
        } catch (ExecutionException | TimeoutException late) {
            return giveUp(client, turn);
        }
    }

    public synchronized void leave(String name) {
        Objects.requireNonNull(clients.get(name)).atWork--;
        atWork--;
        callNext();
        forgetIfIdle(name);
    }

    private synchronized CompletableFuture<Boolean> join(String name) {
        CompletableFuture<Boolean> turn = new CompletableFuture<>();
        Client client = clients.computeIfAbsent(name, absent -> new Client());
        client.waiting.add(turn);
        waiting++;
        callNext();
        if (waiting > placesWaiting) {
            Map.Entry<String, Client> longest = Collections.max(
                    clients.entrySet(),
                    Comparator.comparingInt(one -> one.getValue().waiting.size()));
            boolean own = longest.getValue().waiting.size() == client.waiting.size();
            (own ? client : longest.getValue()).waiting.removeLast().complete(false);
            waiting--;
            forgetIfIdle(own ? name : longest.getKey());
        }
        return turn;
    }

    /** Their turn may have come in this very moment. */
    private synchronized boolean giveUp(String name, CompletableFuture<Boolean> turn) {
        if (turn.complete(false)) {
            Objects.requireNonNull(clients.get(name)).waiting.removeIf(CompletableFuture::isDone);
            waiting--;
            forgetIfIdle(name);
        }
        return turn.join();
    }

    private void callNext() {
        if (atWork == placesAtWork || waiting == 0) {
            return;
        }
        clients.values().stream()
                .filter(client -> !client.waiting.isEmpty() && client.atWork < placesAtWork - placesAtWork / 4)
                .min(Comparator.<Client>comparingInt(client -> client.atWork)
                        .thenComparingLong(client -> client.lastTurn))
                .ifPresent(next -> {
                    next.atWork++;
                    next.lastTurn = ++turns;
                    atWork++;
                    waiting--;
                    next.waiting.removeFirst().complete(true);
                });
    }

    private void forgetIfIdle(String name) {
        clients.computeIfPresent(
                name, (same, client) -> client.atWork == 0 && client.waiting.isEmpty() ? null : client);
    }
}
