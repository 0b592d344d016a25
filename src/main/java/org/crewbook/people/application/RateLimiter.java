package org.crewbook.people.application;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.function.Function;
import org.crewbook.shared.Refusal;

/** A token bucket for each key. */
final class RateLimiter {
    private static final int MOST_KEYS = 100_000;

    private final Duration toRecover;
    private final Cache<String, Bucket> buckets;

    RateLimiter(Duration toRecover) {
        this.toRecover = toRecover;
        this.buckets = Caffeine.newBuilder()
                .maximumSize(MOST_KEYS)
                .expireAfterAccess(toRecover)
                .build();
    }

    /** Whoever has one IPv6 address has its whole /64. */
    static String networkOf(String clientAddress) {
        if (!clientAddress.matches("[\\p{XDigit}.]*:[\\p{XDigit}:.]*")) {
            return clientAddress;
        }
        try {
            // In brackets it is only parsed, never looked up.
            InetAddress address = InetAddress.getByName("[" + clientAddress + "]");
            return address instanceof Inet6Address
                    ? HexFormat.of().formatHex(address.getAddress(), 0, Long.BYTES)
                    : address.getHostAddress();
        } catch (UnknownHostException malformed) {
            return clientAddress;
        }
    }

    /** Uses one of a client's tries, or refuses with the wait for the next. */
    void takeTurn(String clientAddress, int tries, Function<Duration, Refusal> refusal) {
        ConsumptionProbe turn = of(networkOf(clientAddress), tries).tryConsumeAndReturnRemaining(1);
        if (!turn.isConsumed()) {
            throw refusal.apply(Duration.ofNanos(turn.getNanosToWaitForRefill()));
        }
    }

    Bucket of(String key, int tries) {
        return buckets.get(
                key,
                absent -> Bucket.builder()
                        .addLimit(limit -> limit.capacity(tries).refillGreedy(tries, toRecover))
                        .build());
    }
}
