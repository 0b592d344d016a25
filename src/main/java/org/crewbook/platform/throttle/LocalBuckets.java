package org.crewbook.platform.throttle;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** For an app that runs as one instance. */
public final class LocalBuckets implements Buckets {
    private static final int MOST_OF_A_KIND = 100_000;

    /** Kept apart, so that a flood of short-lived ones cannot push out those that count a day's guesses. */
    private final Map<Duration, Cache<String, Bucket>> kinds = new ConcurrentHashMap<>();

    @Override
    public Bucket of(String name, int tries, Duration toRecover) {
        return kinds.computeIfAbsent(
                        toRecover,
                        absent -> Caffeine.newBuilder()
                                .maximumSize(MOST_OF_A_KIND)
                                .expireAfterAccess(toRecover)
                                .build())
                .get(
                        name,
                        absent -> Bucket.builder()
                                .addLimit(limit -> limit.capacity(tries).refillGreedy(tries, toRecover))
                                .build());
    }
}
