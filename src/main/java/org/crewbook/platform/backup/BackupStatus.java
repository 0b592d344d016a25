package org.crewbook.platform.backup;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.overview.PendingDecisions;
import org.crewbook.shared.Actor;
import org.crewbook.shared.TextRule;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** How the last nightly backup went. Admins see a failure on Home. */
@Component
class BackupStatus implements PendingDecisions {
    private static final TextRule FAILURE = TextRule.line("failure", 0, 400);

    private static final String UNFINISHED = "It was begun, and did not finish.";
    private static final Duration TIME_TO_FINISH = Duration.ofMinutes(30);

    @Schema(name = "NightlyBackup")
    record Attempt(Instant triedAt, @Nullable String failure) {}

    private final JdbcClient jdbc;
    private final Clock clock;

    BackupStatus(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** Nothing, while one may still be at work. */
    Optional<Attempt> last() {
        return stored().filter(attempt -> !UNFINISHED.equals(attempt.failure())
                || clock.instant().isAfter(attempt.triedAt().plus(TIME_TO_FINISH)));
    }

    /** A backup that kills the process cannot say so afterwards. An earlier failure stays on show meanwhile. */
    @Transactional
    void begin() {
        if (stored().map(Attempt::failure).isEmpty()) {
            note(Optional.of(UNFINISHED));
        }
    }

    private Optional<Attempt> stored() {
        return jdbc.sql("SELECT tried_at, failure FROM backup_status")
                .query((row, number) -> new Attempt(Columns.instant(row, "tried_at"), row.getString("failure")))
                .optional();
    }

    @Transactional
    void note(Optional<String> failure) {
        forget();
        jdbc.sql("INSERT INTO backup_status VALUES (1, ?, ?)")
                .param(Columns.timestamp(clock.instant()))
                .param(failure.map(FAILURE::shorten).orElse(null))
                .update();
    }

    @Transactional
    void forget() {
        jdbc.sql("DELETE FROM backup_status").update();
    }

    @Override
    public List<Pending> pendingFor(Actor reader, Wording wording) {
        return reader.isAdmin() && last().map(Attempt::failure).isPresent()
                ? List.of(Pending.of(wording, "backup.failing", 1, "/settings/backup"))
                : List.of();
    }
}
