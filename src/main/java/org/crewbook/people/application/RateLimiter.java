package org.crewbook.people.application;

import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import java.time.Duration;
import java.util.function.Function;
import org.crewbook.platform.http.ClientNetwork;
import org.crewbook.platform.throttle.Buckets;
import org.crewbook.shared.Refusal;

/** One throttle: a token bucket for each key. */
final class RateLimiter {

    private final Buckets buckets;
    private final String name;
    private final Duration toRecover;

    RateLimiter(Buckets buckets, String name, Duration toRecover) {
        this.buckets = buckets;
        this.name = name;
        this.toRecover = toRecover;
    }

    /** Uses one of a client's tries, or refuses with the wait for the next. */
    void takeTurn(String clientAddress, int tries, Function<Duration, Refusal> refusal) {
        ConsumptionProbe turn = of(ClientNetwork.of(clientAddress), tries).tryConsumeAndReturnRemaining(1);
        if (!turn.isConsumed()) {
            throw refusal.apply(Duration.ofNanos(turn.getNanosToWaitForRefill()));
        }
    }

    Bucket of(String key, int tries) {
        return buckets.of(name + " " + key, tries, toRecover);
    }
}
