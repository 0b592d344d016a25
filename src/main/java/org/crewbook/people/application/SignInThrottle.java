package org.crewbook.people.application;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.EstimationProbe;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crewbook.people.domain.PeopleRefusals;
import org.crewbook.shared.Secrets;
import org.springframework.stereotype.Component;

/**
 * Slows down guessing. Failures are counted for an account from one network address, and for that address as a whole,
 * so a stranger elsewhere cannot lock a member out. Each instance counts for itself.
 */
@Component
class SignInThrottle {

    private static final int PER_ACCOUNT = 5;
    private static final int PER_ADDRESS = 100;
    private static final Duration TO_RECOVER = Duration.ofMinutes(5);
    private static final int LOCKS = 64;

    private final Cache<String, Bucket> failures = Caffeine.newBuilder()
            .maximumSize(100_000)
            .expireAfterAccess(TO_RECOVER)
            .build();
    private final List<Object> turns = Stream.generate(Object::new).limit(LOCKS).toList();

    /** Makes the attempt, unless too many have failed. An empty result counts as a failure. */
    <T> Optional<T> attempt(String account, String clientAddress, Supplier<Optional<T>> attempt) {
        String key = clientAddress + " " + Secrets.hash(account);
        List<Bucket> allowances = List.of(allowance(key, PER_ACCOUNT), allowance(clientAddress, PER_ADDRESS));
        // Guesses at one account take turns, or a burst would all be let in before the first was counted.
        synchronized (turns.get(Math.floorMod(key.hashCode(), LOCKS))) {
            for (Bucket allowance : allowances) {
                EstimationProbe next = allowance.estimateAbilityToConsume(1);
                if (!next.canBeConsumed()) {
                    throw PeopleRefusals.tooManyAttempts(Duration.ofNanos(next.getNanosToWaitForRefill()));
                }
            }
            Optional<T> result = attempt.get();
            if (result.isEmpty()) {
                allowances.forEach(allowance -> allowance.tryConsume(1));
            } else {
                allowances.get(0).reset();
            }
            return result;
        }
    }

    private Bucket allowance(String key, int attempts) {
        return failures.get(
                key,
                absent -> Bucket.builder()
                        .addLimit(limit -> limit.capacity(attempts).refillGreedy(attempts, TO_RECOVER))
                        .build());
    }
}
