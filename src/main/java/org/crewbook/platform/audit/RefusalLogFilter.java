package org.crewbook.platform.audit;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.crewbook.platform.SignedIn;
import org.crewbook.platform.database.h2.SideWrites;
import org.crewbook.platform.http.ClientNetwork;
import org.crewbook.platform.http.Requests;
import org.crewbook.shared.Actor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerMapping;

/** Puts requests that were forbidden or throttled into the audit log: a few a minute for each client, so that nobody can fill it. */
@Component
@ConditionalOnWebApplication
@Order(-104) // Inside the filter that tells the log a request's address, and around Spring Security's.
class RefusalLogFilter extends OncePerRequestFilter {
    private static final Logger LOG = LoggerFactory.getLogger(RefusalLogFilter.class);
    private static final int IN_A_MINUTE = 10;

    private final Cache<String, AtomicInteger> recorded = Caffeine.newBuilder()
            .maximumSize(10_000)
            .expireAfterWrite(Duration.ofMinutes(1))
            .build();

    private final ObjectProvider<AuditLog> audit;
    private final ObjectProvider<SideWrites> writes;

    RefusalLogFilter(ObjectProvider<AuditLog> audit, ObjectProvider<SideWrites> writes) {
        this.audit = audit;
        this.writes = writes;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        chain.doFilter(request, response);
        if (response.getStatus() == HttpStatus.FORBIDDEN.value()) {
            record(AuditKind.REFUSED, request);
        } else if (response.getStatus() == HttpStatus.TOO_MANY_REQUESTS.value()) {
            record(AuditKind.THROTTLED, request);
        }
    }

    private void record(AuditKind kind, HttpServletRequest request) {
        Actor actor = SignedIn.of(request).map(SignedIn::actor).orElse(null);
        String client = actor == null
                ? ClientNetwork.of(request.getRemoteAddr())
                : actor.id().toString();
        if (recorded.get(kind + client, absent -> new AtomicInteger()).incrementAndGet() > IN_A_MINUTE) {
            return;
        }
        String address = request.getRemoteAddr();
        String detail = request.getMethod() + " " + routeOf(request);
        try {
            writes.getObject().nowOrLater(() -> audit.getObject().recordFrom(address, actor, kind, "", detail));
        } catch (RuntimeException failure) {
            LOG.warn("A refusal could not be put into the audit log: {}", failure.toString());
        }
    }

    /** Never the whole path, which may hold a secret. */
    private static String routeOf(HttpServletRequest request) {
        return request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE) instanceof String route
                ? route
                : Requests.path(request).replaceFirst("^((/api/v1)?/[a-z-]{0,30}).*", "$1");
    }
}
