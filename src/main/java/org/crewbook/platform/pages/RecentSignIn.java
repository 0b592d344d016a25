package org.crewbook.platform.pages;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Whether a browser has shown, in the last few minutes, that its person is still at it. Pages ask that before what would give an intruder lasting power. */
@Component
public class RecentSignIn {
    public static final String PAGE = "/profile/confirm";

    static final String LACKING = "SIGN_IN.AGAIN";

    private static final String ATTRIBUTE = RecentSignIn.class.getName();
    private static final Duration GOOD_FOR = Duration.ofMinutes(10);

    private final Clock clock;

    RecentSignIn(Clock clock) {
        this.clock = clock;
    }

    /** For someone who has just given their password or passkey, or signed in at their provider. */
    public void note(HttpServletRequest request) {
        request.getSession().setAttribute(ATTRIBUTE, clock.instant());
    }

    public boolean isRecent(@Nullable Instant proof) {
        return proof != null && clock.instant().isBefore(proof.plus(GOOD_FOR));
    }

    /** For a browser that is signed in from a cookie alone, its own or the provider's. */
    public void forget(HttpServletRequest request) {
        request.getSession().removeAttribute(ATTRIBUTE);
    }

    void require(HttpServletRequest request) {
        if (!(request.getSession().getAttribute(ATTRIBUTE) instanceof Instant at && isRecent(at))) {
            throw Refusal.of(Refusal.Kind.UNAUTHENTICATED, Violation.of(LACKING));
        }
    }
}
