package org.crewbook.platform.files;

import java.nio.ByteBuffer;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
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
public class UploadStore implements Job {

    private static final int PART_BYTES = 256 * 1024;

    private final JdbcClient jdbc;
    private final Clock clock;

    UploadStore(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    @Transactional
    public UUID hold(Actor actor, byte[] content) {
        UUID id = UUID.randomUUID();
        jdbc.sql("INSERT INTO held_file (id, person_id, created_at) VALUES (?, ?, ?)")
                .params(id, actor.id().value(), Columns.timestamp(clock.instant()))
                .update();
        for (int start = 0; start < content.length; start += PART_BYTES) {
            jdbc.sql("INSERT INTO held_file_part (file_id, part, content) VALUES (?, ?, ?)")
                    .params(
                            id,
                            start / PART_BYTES,
                            Arrays.copyOfRange(content, start, Math.min(content.length, start + PART_BYTES)))
                    .update();
        }
        return id;
    }

    public void require(Actor actor, UUID id) {
        if (jdbc.sql("SELECT id FROM held_file WHERE id = ? AND person_id = ?")
                .params(id, actor.id().value())
                .query(UUID.class)
                .optional()
                .isEmpty()) {
            throw Refusal.notFound();
        }
    }

    public byte[] get(Actor actor, UUID id) {
        List<Integer> sizes = jdbc.sql(
                        "SELECT OCTET_LENGTH(p.content) FROM held_file f JOIN held_file_part p ON p.file_id = f.id WHERE f.id = ? AND f.person_id = ?")
                .params(id, actor.id().value())
                .query((row, number) -> row.getInt(1))
                .list();
        if (sizes.isEmpty()) {
            throw Refusal.notFound();
        }
        ByteBuffer file =
                ByteBuffer.allocate(sizes.stream().mapToInt(Integer::intValue).sum());
        for (int part = 0; part < sizes.size(); part++) {
            file.put(jdbc.sql("SELECT content FROM held_file_part WHERE file_id = ? AND part = ?")
                    .params(id, part)
                    .query((row, number) -> row.getBytes(1))
                    .single());
        }
        return file.array();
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
