package org.crewbook.platform;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.crewbook.shared.Actor;
import org.jspecify.annotations.Nullable;

/**
 * Whoever made the current request, read afresh for each one.
 *
 * @param language the language they chose, if they have
 * @param owesSecondStep whether they act as a member only, until they have a second step
 * @param needsSecondStepFirst whether they can do nothing else until then, as it is required of everyone
 */
public record SignedIn(
        Actor actor,
        @Nullable String language,
        @Nullable String timeZone,
        boolean owesSecondStep,
        boolean needsSecondStepFirst) {

    private static final String ATTRIBUTE = SignedIn.class.getName();
    private static final String READ_ONLY = ATTRIBUTE + ".readOnly";

    public static Optional<SignedIn> of(HttpServletRequest request) {
        return Optional.ofNullable((SignedIn) request.getAttribute(ATTRIBUTE));
    }

    /** Whether the request came with a token that may only read. Such a token is shown no secret that would let it do more. */
    public static boolean mayOnlyRead(HttpServletRequest request) {
        return request.getAttribute(READ_ONLY) != null;
    }

    public static void limitToReading(HttpServletRequest request) {
        request.setAttribute(READ_ONLY, true);
    }

    public void attachTo(HttpServletRequest request) {
        request.setAttribute(ATTRIBUTE, this);
    }
}
