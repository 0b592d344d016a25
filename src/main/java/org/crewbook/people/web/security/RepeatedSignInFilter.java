package org.crewbook.people.web.security;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.crewbook.platform.http.Requests;
import org.crewbook.shared.Secrets;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerMapping;

/**
 * Gives the second tap on a form that signs in, or ends sign-ins, the answer of the first. A browser drops the first answer,
 * and with it the new session's cookie, while the link, code or old session that the second request relies on is used up.
 *
 * <p>The answer is a redirect and its cookies. It is kept in memory for a few seconds, under a digest of the whole form: its
 * one-time key, its CSRF token and the password or code.
 */
@Component
@ConditionalOnWebApplication
@Order(Ordered.HIGHEST_PRECEDENCE + 20) // After load shedding, and before the session is looked up.
class RepeatedSignInFilter extends OncePerRequestFilter {

    private static final Pattern FORMS = Pattern.compile(
            "/login(/code)?|/(setup|register|invitation|reset-password)/[^/]+|/profile/(password|two-step|deactivate|email)");
    private static final Duration KEPT_FOR = Duration.ofSeconds(15);
    private static final int MOST_KEPT = 5000;

    private record Redirect(int status, String location, List<String> cookies) {}

    private final String salt = Secrets.random();
    private final Cache<String, CompletableFuture<Optional<Redirect>>> answers = Caffeine.newBuilder()
            .maximumSize(MOST_KEPT)
            .expireAfterWrite(KEPT_FOR)
            .build();

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !HttpMethod.POST.matches(request.getMethod())
                || !FORMS.matcher(Requests.path(request)).matches()
                || request.getParameter("_key") == null
                || "cross-site".equals(request.getHeader("Sec-Fetch-Site"));
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String form = digestOf(request);
        CompletableFuture<Optional<Redirect>> own = new CompletableFuture<>();
        CompletableFuture<Optional<Redirect>> first = answers.asMap().putIfAbsent(form, own);
        Optional<Redirect> earlier = first == null ? Optional.empty() : first.join();
        if (earlier.isPresent()) {
            response.setStatus(earlier.get().status());
            response.setHeader(HttpHeaders.LOCATION, earlier.get().location());
            response.setHeader(HttpHeaders.CACHE_CONTROL, CacheControl.noStore().getHeaderValue());
            earlier.get().cookies().forEach(cookie -> response.addHeader(HttpHeaders.SET_COOKIE, cookie));
            return;
        }
        try {
            chain.doFilter(request, response);
        } finally {
            own.complete(redirectIn(request, response));
        }
    }

    /** A form that failed the CSRF check is redirected too, but was never carried out. */
    private static Optional<Redirect> redirectIn(HttpServletRequest request, HttpServletResponse response) {
        boolean handled = request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE) != null;
        return Optional.ofNullable(response.getHeader(HttpHeaders.LOCATION))
                .filter(location -> handled)
                .map(location -> new Redirect(
                        response.getStatus(), location, List.copyOf(response.getHeaders(HttpHeaders.SET_COOKIE))));
    }

    private String digestOf(HttpServletRequest request) {
        StringBuilder form = new StringBuilder(salt + Requests.path(request));
        new TreeMap<>(request.getParameterMap())
                .forEach((name, values) -> form.append('\n').append(name).append(Arrays.toString(values)));
        return Secrets.hash(form.toString());
    }
}
