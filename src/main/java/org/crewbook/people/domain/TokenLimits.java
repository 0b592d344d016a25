package org.crewbook.people.domain;

import java.time.Duration;
import java.time.Instant;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/**
 * What an API token is held to.
 *
 * @param expiresAt none, if it lasts until it is revoked
 */
public record TokenLimits(@Nullable Instant expiresAt, boolean readOnly) {
    public static final TokenLimits NONE = new TokenLimits(null, false);

    private static final Duration LONGEST = Duration.ofDays(36_500);

    void requireUsableAt(Instant now) {
        if (expiresAt != null && !(expiresAt.isAfter(now) && expiresAt.isBefore(now.plus(LONGEST)))) {
            throw Violation.of("TOKEN.EXPIRY").at("expiresAt").refusal();
        }
    }
}
