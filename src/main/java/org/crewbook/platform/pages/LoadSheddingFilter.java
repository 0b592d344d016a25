package org.crewbook.platform.pages;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.crewbook.platform.http.Failure;
import org.crewbook.platform.http.RequestQueue;
import org.crewbook.platform.http.Requests;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Turns away what cannot be served soon, with 503 and {@code Retry-After}, before any work is done on it. Reading and
 * changing queue apart, so pages still open while changes are stuck behind an import. Files queue apart too, as one
 * keeps its place for as long as a slow connection takes.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 10)
class LoadSheddingFilter extends OncePerRequestFilter {
    static final int AT_WORK = 32;
    static final int WAITING = 200;
    private static final int WAITING_WITH_FILES = 50;

    /** Each keeps about 100 KB of Tomcat's buffers. */
    private static final int MOST_HELD_BACK = 1000;

    private static final int LARGE_BODY_BYTES = 64 * 1024;
    private static final Pattern DOWNLOAD =
            Pattern.compile(".*(/attachments/.+|/exports/.+|/backup(/download)?|\\.csv|\\.xlsx)");
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final int MILLIS_FOR_EACH_HELD = 10;

    private final RequestQueue reading = new RequestQueue(AT_WORK, WAITING, PATIENCE);
    private final RequestQueue changing = new RequestQueue(AT_WORK, WAITING, PATIENCE);
    private final RequestQueue carrying = new RequestQueue(AT_WORK, WAITING_WITH_FILES, PATIENCE);
    private final ObjectProvider<MinimalErrorRenderer> errors;

    private final Semaphore heldBack = new Semaphore(MOST_HELD_BACK);
    private final KnownClients clients;

    LoadSheddingFilter(
            ObjectProvider<MinimalErrorRenderer> errors,
            @Value("${server.servlet.session.cookie.name}") String sessionCookie) {
        this.clients = new KnownClients(sessionCookie);
        this.errors = errors;
    }

    /** A busy instance is not a dead one, so whatever watches it is always answered. */
    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return Requests.path(request).startsWith("/actuator/");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        RequestQueue room = roomFor(request);
        String client = clients.nameOf(request);
        if (!room.enter(client)) {
            turnAway(request, response);
            return;
        }
        try {
            chain.doFilter(request, response);
            clients.learnFrom(request, client);
        } finally {
            room.leave(client);
        }
    }

    /**
     * The answer is held back, without a thread, and for longer the more of them there are. Tomcat closes the connection
     * after it, so clients who retry at once would otherwise take much from those who are served.
     */
    private void turnAway(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Failure busy = Failure.unavailable("SERVER.BUSY");
        MinimalErrorRenderer.Body body = errors.getObject().of(busy, request);
        busy.applyTo(response);
        response.setContentType(body.contentType());
        response.getWriter().write(body.text());
        if (heldBack.tryAcquire()) {
            long millis = (long) MILLIS_FOR_EACH_HELD * (MOST_HELD_BACK - heldBack.availablePermits());
            Executor later = CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, Runnable::run);
            later.execute(heldBack::release);
            later.execute(request.startAsync()::complete);
        }
    }

    private RequestQueue roomFor(HttpServletRequest request) {
        if (HttpMethod.GET.matches(request.getMethod())) {
            return DOWNLOAD.matcher(Requests.path(request)).matches() ? carrying : reading;
        }
        boolean large = request.getContentLengthLong() > LARGE_BODY_BYTES
                || request.getHeader(HttpHeaders.TRANSFER_ENCODING) != null;
        return large ? carrying : changing;
    }
}
