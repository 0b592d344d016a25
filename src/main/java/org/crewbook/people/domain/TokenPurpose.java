package org.crewbook.people.domain;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a token opens, and for how long. */
public enum TokenPurpose {
    /** Lasts until it is revoked. */
    API(null),
    /** Opens a person's calendar feed and nothing else, until it is revoked. */
    FEED(null),
    REMEMBER_ME(Duration.ofDays(30)),
    PASSWORD_RESET(Duration.ofHours(24)),
    SET_UP(Duration.ofDays(7));

    private final @Nullable Duration lifetime;

    TokenPurpose(@Nullable Duration lifetime) {
        this.lifetime = lifetime;
    }

    public Optional<Duration> lifetime() {
        return Optional.ofNullable(lifetime);
    }
}
