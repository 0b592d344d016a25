package org.crewbook.people.web.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.Serializable;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.crewbook.people.application.Identity;
import org.crewbook.people.application.PeopleService;
import org.crewbook.people.application.access.SecondSteps;
import org.crewbook.people.application.access.SignInLog;
import org.crewbook.people.application.access.TwoStepService;
import org.crewbook.platform.database.h2.SideWrites;
import org.crewbook.platform.language.Wordings;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Every first step of signing in ends here, be it a password, a link or a provider, so none gets round the second. */
@Component
public class SignInFlow {
    public static final String CODE_PAGE = "/login/code";
    private static final String ATTRIBUTE = SignInFlow.class.getName();
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private record Halfway(Identity identity, boolean remember, Instant until) implements Serializable {}

    private final SessionService sessions;
    private final TwoStepService twoStep;
    private final SignInLog log;
    private final PeopleService people;
    private final Wordings wordings;
    private final Clock clock;
    private final SecondSteps secondSteps;
    private final SideWrites writes;

    SignInFlow(
            SessionService sessions,
            TwoStepService twoStep,
            SignInLog log,
            PeopleService people,
            Wordings wordings,
            Clock clock,
            SecondSteps secondSteps,
            SideWrites writes) {
        this.sessions = sessions;
        this.twoStep = twoStep;
        this.log = log;
        this.people = people;
        this.wordings = wordings;
        this.clock = clock;
        this.secondSteps = secondSteps;
        this.writes = writes;
    }

    /** Returns the path to go on to. */
    public String admit(Identity identity, boolean remember, HttpServletRequest request, HttpServletResponse response) {
        if (!secondSteps.followPassword(identity.person())) {
            return enter(identity, remember, request, response);
        }
        SessionService.renew(request);
        request.getSession()
                .setAttribute(
                        ATTRIBUTE,
                        new Halfway(identity, remember, clock.instant().plus(PATIENCE)));
        return CODE_PAGE;
    }

    /** A passkey is both steps, so it also ends a sign-in that is halfway. Returns the path to go on to. */
    public String admitByPasskey(
            Identity identity, boolean remember, HttpServletRequest request, HttpServletResponse response) {
        boolean wished = remember || halfway(request).filter(Halfway::remember).isPresent();
        request.getSession().removeAttribute(ATTRIBUTE);
        return enter(identity, wished, request, response);
    }

    public Optional<PersonId> whoIsHalfway(HttpServletRequest request) {
        return halfway(request).map(waiting -> waiting.identity().person());
    }

    /** Returns the path to go on to. */
    public String admitWithCode(@Nullable String code, HttpServletRequest request, HttpServletResponse response) {
        return halfway(request)
                .map(waiting -> log.watching(waiting.identity().person(), () -> {
                    twoStep.require(waiting.identity(), code);
                    request.getSession().removeAttribute(ATTRIBUTE);
                    return enter(waiting.identity(), waiting.remember(), request, response);
                }))
                .orElse("/login");
    }

    private String enter(
            Identity identity, boolean remember, HttpServletRequest request, HttpServletResponse response) {
        Locale language = wordings.of(request).language();
        writes.nowOrLater(() -> people.noteBrowserLanguage(identity.person(), language));
        sessions.begin(identity, remember, request, response);
        return SignInEntryPoint.destination(request);
    }

    private Optional<Halfway> halfway(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        return session != null
                        && session.getAttribute(ATTRIBUTE) instanceof Halfway waiting
                        && clock.instant().isBefore(waiting.until())
                ? Optional.of(waiting)
                : Optional.empty();
    }
}
