package org.crewbook.people.application;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import java.time.Duration;

/** So many tries for each key, which come back evenly over a time. */
final class Allowances {
    private static final int MOST_KEYS = 100_000;

    private final Duration toRecover;
    private final Cache<String, Bucket> buckets;

    Allowances(Duration toRecover) {
        this.toRecover = toRecover;
        this.buckets = Caffeine.newBuilder()
                .maximumSize(MOST_KEYS)
                .expireAfterAccess(toRecover)
                .build();
    }

    /** Whoever has one IPv6 address has its whole /64. */
    static String networkOf(String clientAddress) {
        return clientAddress.replaceFirst("^((?:\\p{XDigit}+:){4}).*", "$1");
    }

    Bucket of(String key, int tries) {
        return buckets.get(
                key,
                absent -> Bucket.builder()
                        .addLimit(limit -> limit.capacity(tries).refillGreedy(tries, toRecover))
                        .build());
    }
}
