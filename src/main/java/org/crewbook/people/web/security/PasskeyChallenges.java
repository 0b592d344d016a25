package org.crewbook.people.web.security;

import jakarta.servlet.http.HttpServletRequest;
import java.io.Serializable;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.crewbook.people.domain.access.PasskeyProtocol;
import org.crewbook.shared.Violation;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;

/** Keeps the challenge that a browser was last given, for one answer within a few minutes. */
@Component
public class PasskeyChallenges {
    private static final String ATTRIBUTE = PasskeyChallenges.class.getName();
    private static final Duration PATIENCE = Duration.ofMinutes(6);

    private record Given(PasskeyProtocol.Challenge challenge, Instant until) implements Serializable {}

    private final Clock clock;

    PasskeyChallenges(Clock clock) {
        this.clock = clock;
    }

    public ResponseEntity<String> give(PasskeyProtocol.Challenge challenge, HttpServletRequest request) {
        request.getSession()
                .setAttribute(ATTRIBUTE, new Given(challenge, clock.instant().plus(PATIENCE)));
        return ResponseEntity.ok().contentType(MediaType.APPLICATION_JSON).body(challenge.options());
    }

    public PasskeyProtocol.Challenge take(HttpServletRequest request) {
        Object kept = request.getSession().getAttribute(ATTRIBUTE);
        request.getSession().removeAttribute(ATTRIBUTE);
        if (kept instanceof Given given && clock.instant().isBefore(given.until())) {
            return given.challenge();
        }
        throw Violation.of("PASSKEY.TOO_LATE").refusal();
    }
}
