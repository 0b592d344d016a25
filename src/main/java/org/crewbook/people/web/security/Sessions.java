package org.crewbook.people.web.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Optional;
import org.crewbook.people.application.Identity;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.security.web.context.SecurityContextRepository;
import org.springframework.security.web.csrf.CookieCsrfTokenRepository;
import org.springframework.security.web.csrf.CsrfTokenRepository;
import org.springframework.stereotype.Component;

/** Starts a browser's session once it is known who is at it. */
@Component
public class Sessions {

    private final SecurityContextRepository contexts = new HttpSessionSecurityContextRepository();
    private final CookieCsrfTokenRepository csrfTokens = new CookieCsrfTokenRepository();

    Sessions() {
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

    /** Signs in. Neither the session id nor the CSRF token from before is of any use afterwards. */
    public void begin(Identity identity, HttpServletRequest request, HttpServletResponse response) {
        resume(identity, request, response);
        csrfTokens.saveToken(null, request, response);
    }

    void resume(Identity identity, HttpServletRequest request, HttpServletResponse response) {
        if (request.getSession(false) != null) {
            request.changeSessionId();
        }
        SecurityContext context = contextOf(identity);
        SecurityContextHolder.setContext(context);
        contexts.saveContext(context, request, response);
    }

    CsrfTokenRepository csrfTokens() {
        return csrfTokens;
    }

    static SecurityContext contextOf(Identity identity) {
        SecurityContext context = SecurityContextHolder.createEmptyContext();
        context.setAuthentication(UsernamePasswordAuthenticationToken.authenticated(identity, null, List.of()));
        return context;
    }
}
