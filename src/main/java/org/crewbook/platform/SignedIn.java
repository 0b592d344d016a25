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

    public static Optional<SignedIn> of(HttpServletRequest request) {
        return Optional.ofNullable((SignedIn) request.getAttribute(ATTRIBUTE));
    }

    public void attachTo(HttpServletRequest request) {
        request.setAttribute(ATTRIBUTE, this);
    }
}
