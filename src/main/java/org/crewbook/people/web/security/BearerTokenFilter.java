package org.crewbook.people.web.security;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crewbook.people.application.SignedInPeople;
import org.crewbook.people.application.TokenHolders;
import org.crewbook.people.domain.TokenPurpose;
import org.crewbook.platform.SignedIn;
import org.crewbook.platform.api.ApiExceptionHandler;
import org.crewbook.platform.http.Failure;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.springframework.http.HttpHeaders;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.filter.OncePerRequestFilter;

/** Recognises an API client by its token, and keeps a read-only one from changing anything. */
final class BearerTokenFilter extends OncePerRequestFilter {
    private static final Pattern BEARER = Pattern.compile("Bearer +(\\S+)", Pattern.CASE_INSENSITIVE);
    private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");

    private final TokenHolders callers;
    private final SignedInPeople people;
    private final ApiExceptionHandler problems;

    BearerTokenFilter(TokenHolders callers, SignedInPeople people, ApiExceptionHandler problems) {
        this.callers = callers;
        this.people = people;
        this.problems = problems;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        Matcher header = BEARER.matcher(Objects.requireNonNullElse(request.getHeader(HttpHeaders.AUTHORIZATION), ""));
        Optional<TokenHolders.Holder> caller =
                header.matches() ? callers.of(header.group(1), TokenPurpose.API) : Optional.empty();
        Optional<SignedIn> person = caller.flatMap(known -> people.current(known.identity()));
        if (person.isPresent()) {
            person.get().attachTo(request);
            SecurityContextHolder.setContext(
                    SessionService.contextOf(caller.orElseThrow().identity()));
            if (caller.orElseThrow().readOnly()) {
                SignedIn.limitToReading(request);
            }
            if (SignedIn.mayOnlyRead(request) && !READING.contains(request.getMethod())) {
                problems.send(
                        Failure.of(Refusal.of(Refusal.Kind.FORBIDDEN, Violation.of("TOKEN.READ_ONLY"))),
                        request,
                        response);
                return;
            }
        }
        chain.doFilter(request, response);
    }
}
