package org.crewbook.people.web.security;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.crewbook.people.application.SignedInPeople;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Recognises a browser by its session, or else by its remember-me cookie. The person is read again on each request, so
 * a new role, a deactivation or a changed password takes effect at once.
 */
final class SessionFilter extends OncePerRequestFilter {

    private final SignedInPeople people;
    private final SessionService sessions;

    SessionFilter(SignedInPeople people, SessionService sessions) {
        this.people = people;
        this.sessions = sessions;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        SessionService.identity()
                .flatMap(people::current)
                .or(() -> sessions.recall(request, response).flatMap(people::current))
                .ifPresentOrElse(person -> person.attachTo(request), SecurityContextHolder::clearContext);
        chain.doFilter(request, response);
    }
}
