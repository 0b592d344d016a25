package org.crewbook.people.domain;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a token opens, and for how long. */
public enum TokenPurpose {
    /** Lasts as long as its {@link TokenLimits} say. */
    API(null),
    /** Opens a person's calendar feed and nothing else, until it is revoked. */
    FEED(null),
    /** A browser's sign-in, which also ends when its session is idle. */
    SESSION(Duration.ofHours(24)),
    REMEMBER_ME(Duration.ofDays(30)),
    PASSWORD_RESET(Duration.ofHours(24)),
    INVITATION(Duration.ofDays(7)),
    EMAIL_CHANGE(Duration.ofHours(24)),
    SET_UP(Duration.ofDays(7));

    public static final Set<TokenPurpose> SIGN_INS = Set.of(SESSION, REMEMBER_ME);
    public static final Set<TokenPurpose> PASSWORD_LINKS = Set.of(PASSWORD_RESET, INVITATION);

    private final @Nullable Duration lifetime;

    TokenPurpose(@Nullable Duration lifetime) {
        this.lifetime = lifetime;
    }

    public Optional<Duration> lifetime() {
        return Optional.ofNullable(lifetime);
    }
}
