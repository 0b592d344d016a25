package org.crewbook.platform.files;

import java.time.Clock;
import java.time.Duration;
import java.util.UUID;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.jobs.Job;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Refusal;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Keeps an uploaded file for a day, between its preview and its import. Only whoever sent it can get it back. */
@Service
public class HeldFiles implements Job {

    private final JdbcClient jdbc;
    private final Clock clock;

    HeldFiles(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    @Transactional
    public UUID hold(Actor actor, byte[] content) {
        UUID id = UUID.randomUUID();
        jdbc.sql("INSERT INTO held_file (id, person_id, content, created_at) VALUES (?, ?, ?, ?)")
                .params(id, actor.id().value(), content, Columns.timestamp(clock.instant()))
                .update();
        return id;
    }

    public byte[] get(Actor actor, UUID id) {
        return jdbc.sql("SELECT content FROM held_file WHERE id = ? AND person_id = ?")
                .params(id, actor.id().value())
                .query((row, number) -> row.getBytes(1))
                .optional()
                .orElseThrow(Refusal::notFound);
    }

    @Override
    public String name() {
        return "forget-held-files";
    }

    @Override
    @Transactional
    public void run() {
        jdbc.sql("DELETE FROM held_file WHERE created_at < ?")
                .param(Columns.timestamp(clock.instant().minus(Duration.ofDays(1))))
                .update();
    }
}
