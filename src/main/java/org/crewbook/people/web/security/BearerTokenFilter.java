package org.crewbook.people.web.security;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crewbook.people.application.SignInService;
import org.crewbook.people.domain.TokenPurpose;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;

/** Recognises an API client by its token. */
final class BearerTokenFilter extends OncePerRequestFilter {

    private static final Pattern BEARER = Pattern.compile("Bearer +(\\S+)", Pattern.CASE_INSENSITIVE);

    private final SignInService signIns;

    BearerTokenFilter(SignInService signIns) {
        this.signIns = signIns;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Matcher header = BEARER.matcher(requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), ""));
        if (header.matches()) {
            signIns.byToken(header.group(1), TokenPurpose.API)
                    .ifPresent(identity -> signIns.current(identity).ifPresent(person -> {
                        person.attachTo(request);
                        SecurityContextHolder.setContext(SessionService.contextOf(identity));
                    }));
        }
        chain.doFilter(request, response);
    }
}
