package org.crewbook.people.application;

import io.github.bucket4j.Bucket;
import io.github.bucket4j.EstimationProbe;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.crewbook.people.domain.PeopleRefusals;
import org.crewbook.platform.http.ClientNetwork;
import org.crewbook.platform.throttle.Buckets;
import org.crewbook.shared.Secrets;
import org.springframework.stereotype.Component;

/**
 * Slows down guessing. Failures are counted for an account from one network address, and for that address as a whole,
 * so a stranger elsewhere cannot lock a member out.
 */
@Component
public class SignInThrottle {

    private static final int PER_ACCOUNT = 5;
    private static final int PER_ADDRESS = 100;
    private static final int CODES_IN_A_DAY = 30;
    private static final Duration TO_RECOVER = Duration.ofMinutes(5);
    private static final Duration CODES_RECOVER = Duration.ofMinutes(30);
    private static final int LOCKS = 64;

    private final RateLimiter failures;
    private final RateLimiter wrongCodesInADay;
    private final RateLimiter strangers;
    private final RateLimiter wrongCodes;
    private final List<Object> turns = Stream.generate(Object::new).limit(LOCKS).toList();

    SignInThrottle(Buckets buckets) {
        failures = new RateLimiter(buckets, "failures", TO_RECOVER);
        wrongCodesInADay = new RateLimiter(buckets, "codes in a day", Duration.ofDays(1));
        strangers = new RateLimiter(buckets, "strangers", TO_RECOVER);
        wrongCodes = new RateLimiter(buckets, "codes", CODES_RECOVER);
    }

    /** Makes the attempt, unless too many have failed. An empty result counts as a failure. */
    <T> Optional<T> attempt(String account, String clientAddress, Supplier<Optional<T>> attempt) {
        String network = ClientNetwork.of(clientAddress);
        String key = network + " " + Secrets.hash(account);
        return attempt(key, List.of(failures.of(key, PER_ACCOUNT), failures.of(network, PER_ADDRESS)), attempt);
    }

    /** For a request that needs no sign-in and may cost a hash, whatever comes of it. */
    public void admitStranger(String clientAddress) {
        strangers.takeTurn(clientAddress, PER_ADDRESS, PeopleRefusals::tooManyAttempts);
    }

    /**
     * Wrong codes count from everywhere together, as only someone with the password gets this far. A new password
     * starts the short wait afresh, but not the day's count.
     */
    public <T> Optional<T> attemptCode(Identity identity, Supplier<Optional<T>> attempt) {
        // The caller holds the person's lock, so these take turns already.
        return counted(
                List.of(
                        wrongCodes.of(identity.person() + " " + identity.epoch(), PER_ACCOUNT),
                        wrongCodesInADay.of(identity.person().toString(), CODES_IN_A_DAY)),
                attempt);
    }

    private <T> Optional<T> attempt(String key, List<Bucket> allowances, Supplier<Optional<T>> attempt) {
        // Guesses at one account take turns, or a burst would all be let in before the first was counted.
        synchronized (turns.get(Math.floorMod(key.hashCode(), LOCKS))) {
            return counted(allowances, attempt);
        }
    }

    private static <T> Optional<T> counted(List<Bucket> allowances, Supplier<Optional<T>> attempt) {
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
