package org.crewbook.people.application.access;

import java.util.concurrent.TimeUnit;
import org.crewbook.platform.database.ConditionalOnPostgres;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.stereotype.Component;

/** On PostgreSQL, bounds the stored sessions that nobody has signed in to. Anyone can open one, so the oldest make way. */
@Component
@ConditionalOnPostgres
public class AnonymousSessionSweeper {
    public static final int MOST = 10_000;

    private final JdbcClient jdbc;

    AnonymousSessionSweeper(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    @Scheduled(initialDelay = 10, fixedDelay = 10, timeUnit = TimeUnit.SECONDS)
    void sweep() {
        jdbc.sql("""
                DELETE FROM http_session WHERE primary_id IN (
                    SELECT primary_id FROM http_session s
                    WHERE NOT EXISTS (SELECT 1 FROM http_session_attributes WHERE session_primary_id = s.primary_id AND attribute_name = ?)
                    ORDER BY last_access_time DESC OFFSET ?)""")
                .params(HttpSessionSecurityContextRepository.SPRING_SECURITY_CONTEXT_KEY, MOST)
                .update();
    }
}
