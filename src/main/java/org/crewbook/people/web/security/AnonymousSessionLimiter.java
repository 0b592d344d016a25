package org.crewbook.people.web.security;

import jakarta.servlet.http.HttpSession;
import jakarta.servlet.http.HttpSessionEvent;
import jakarta.servlet.http.HttpSessionListener;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import org.crewbook.people.application.access.AnonymousSessionSweeper;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.stereotype.Component;

/**
 * Bounds the sessions in memory that nobody has signed in to. Anyone can open one, just by asking for a page, so the oldest
 * make way.
 */
@Component
class AnonymousSessionLimiter implements HttpSessionListener {
    static final int MOST = AnonymousSessionSweeper.MOST;

    private final Queue<HttpSession> newest = new ArrayBlockingQueue<>(MOST);

    @Override
    public void sessionCreated(HttpSessionEvent event) {
        while (!newest.offer(event.getSession())) {
            Optional.ofNullable(newest.poll()).ifPresent(AnonymousSessionLimiter::endUnlessSignedIn);
        }
    }

    private static void endUnlessSignedIn(HttpSession session) {
        try {
            if (session.getAttribute(HttpSessionSecurityContextRepository.SPRING_SECURITY_CONTEXT_KEY) == null) {
                session.invalidate();
            }
        } catch (IllegalStateException ended) {
            // It had run out already.
        }
    }
}
