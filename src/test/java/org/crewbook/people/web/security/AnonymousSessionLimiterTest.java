package org.crewbook.people.web.security;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.http.HttpSessionEvent;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpSession;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;

class AnonymousSessionLimiterTest {
    @Test
    void theOldestMakeWayUnlessSomeoneHasSignedIn() {
        AnonymousSessionLimiter listener = new AnonymousSessionLimiter();
        List<MockHttpSession> sessions = Stream.generate(MockHttpSession::new)
                .limit(AnonymousSessionLimiter.MOST + 2)
                .toList();
        sessions.get(0).setAttribute(HttpSessionSecurityContextRepository.SPRING_SECURITY_CONTEXT_KEY, "someone");

        sessions.forEach(session -> listener.sessionCreated(new HttpSessionEvent(session)));

        assertThat(sessions).filteredOn(MockHttpSession::isInvalid).containsExactly(sessions.get(1));
    }
}
