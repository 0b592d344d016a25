package org.crewbook.people.web.security;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.people.application.Identity;
import org.crewbook.people.application.SignInRecorder;
import org.crewbook.people.application.TokenHolders;
import org.crewbook.people.application.TokenService;
import org.crewbook.people.domain.TokenPurpose;
import org.crewbook.platform.http.Cookies;
import org.crewbook.platform.pages.RecentSignIn;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.authentication.logout.LogoutHandler;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.security.web.context.SecurityContextRepository;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfTokenRepository;
import org.springframework.session.web.http.SessionRepositoryFilter;
import org.springframework.stereotype.Component;

/**
 * Starts and ends a browser's sign-in. Each is a token in the database, so its person can see it and end it. If they ask
 * to be remembered, its secret goes into a cookie, and outlasts the session. (Spring Security's own persistent tokens are
 * stored in the clear, and take two tabs opening at once for theft.)
 */
@Component
public class SessionService implements LogoutHandler {
    private static final String REMEMBER_ME = "remember-me";

    /** Each browser also names those that it descends from, so the order matters. */
    private static final List<String> BROWSERS = List.of("Edg", "Firefox", "Chrome", "Safari");

    private static final List<String> SYSTEMS = List.of("Android", "iPhone", "iPad", "Windows", "Mac", "Linux");

    private final SecurityContextRepository contexts = new HttpSessionSecurityContextRepository();
    private final CookieCsrfTokenRepository csrfTokens = new CookieCsrfTokenRepository();
    private final TokenService tokens;
    private final TokenHolders holders;
    private final RecentSignIn recentSignIn;
    private final SignInRecorder recorder;

    SessionService(TokenService tokens, TokenHolders holders, RecentSignIn recentSignIn, SignInRecorder recorder) {
        this.tokens = tokens;
        this.holders = holders;
        this.recentSignIn = recentSignIn;
        this.recorder = recorder;
        // In a cookie, the token outlives the session: a form opened before a restart can still be sent after it.
        csrfTokens.setCookieName("crewbook-csrf");
        csrfTokens.setCookieCustomizer(cookie -> cookie.sameSite("Lax"));
    }

    /** Whose session this request belongs to. */
    public static Optional<Identity> identity() {
        Authentication authentication = SecurityContextHolder.getContext().getAuthentication();
        return authentication != null && authentication.getPrincipal() instanceof Identity identity
                ? Optional.of(identity)
                : Optional.empty();
    }

    /** The id of the sign-in or token behind a request that has one. */
    public static UUID signIn() {
        return Objects.requireNonNull(identity().orElseThrow().signIn());
    }

    /** For someone who needs no second step, or has just given it. Anyone else goes through the {@link SignInFlow}. */
    public void begin(Identity identity, HttpServletRequest request, HttpServletResponse response) {
        begin(identity, false, request, response);
    }

    /** Neither the session id nor the CSRF token from before is of any use afterwards. */
    void begin(Identity identity, boolean remember, HttpServletRequest request, HttpServletResponse response) {
        TokenPurpose purpose = remember ? TokenPurpose.REMEMBER_ME : TokenPurpose.SESSION;
        TokenService.NewToken signIn = recorder.record(identity, purpose, deviceOf(request), request.getRemoteAddr());
        logout(request, response, SecurityContextHolder.getContext().getAuthentication());
        if (remember) {
            Cookies.write(
                    request,
                    response,
                    REMEMBER_ME,
                    signIn.token(),
                    purpose.lifetime().orElseThrow());
        }
        resume(identity.through(signIn.id()), request, response);
        recentSignIn.note(request);
        csrfTokens.saveToken(null, request, response);
    }

    /** Signs a remembered browser in again. */
    Optional<Identity> recall(HttpServletRequest request, HttpServletResponse response) {
        Optional<Identity> remembered = Cookies.read(request, REMEMBER_ME)
                .flatMap(secret -> holders.of(secret, TokenPurpose.REMEMBER_ME))
                .map(TokenHolders.Holder::identity);
        remembered.ifPresent(identity -> {
            resume(identity, request, response);
            recentSignIn.forget(request);
        });
        return remembered;
    }

    @Override
    public void logout(
            HttpServletRequest request, HttpServletResponse response, @Nullable Authentication authentication) {
        if (authentication != null && authentication.getPrincipal() instanceof Identity identity) {
            tokens.end(identity);
        }
        Cookies.read(request, REMEMBER_ME).ifPresent(secret -> {
            tokens.revoke(secret);
            Cookies.remove(request, response, REMEMBER_ME);
        });
    }

    CsrfTokenRepository csrfTokens() {
        return csrfTokens;
    }

    static SecurityContext contextOf(Identity identity) {
        SecurityContext context = SecurityContextHolder.createEmptyContext();
        context.setAuthentication(UsernamePasswordAuthenticationToken.authenticated(identity, null, List.of()));
        return context;
    }

    /** The id that the browser had before is worth nothing afterwards. */
    static void renew(HttpServletRequest request) {
        HttpSession old = request.getSession(false);
        if (old == null) {
            return;
        }
        if (request.getAttribute(SessionRepositoryFilter.SESSION_REPOSITORY_ATTR) == null) {
            request.changeSessionId();
            return;
        }
        // In the database, a slower request under the old id would write that id back into the same row.
        Map<String, Object> kept = Collections.list(old.getAttributeNames()).stream()
                .collect(Collectors.toMap(name -> name, old::getAttribute));
        old.invalidate();
        kept.forEach(request.getSession()::setAttribute);
    }

    private void resume(Identity identity, HttpServletRequest request, HttpServletResponse response) {
        renew(request);
        SecurityContext context = contextOf(identity);
        SecurityContextHolder.setContext(context);
        contexts.saveContext(context, request, response);
    }

    public static String deviceOf(HttpServletRequest request) {
        String agent = requireNonNullElse(request.getHeader(HttpHeaders.USER_AGENT), "");
        return Stream.of(BROWSERS, SYSTEMS)
                .flatMap(names -> names.stream().filter(agent::contains).limit(1))
                .collect(Collectors.joining(" · "))
                .replace("Edg", "Edge");
    }
}
