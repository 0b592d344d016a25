package org.crewbook.tasks.application.detail;

import io.swagger.v3.oas.annotations.media.Schema;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.files.FileParts;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonName;
import org.crewbook.tasks.application.TaskLocks;
import org.crewbook.tasks.application.events.TaskEventPublisher;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.domain.TaskEvent.FileAdded;
import org.crewbook.tasks.domain.TaskEvent.FileRemoved;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.detail.DetailRules;
import org.crewbook.tasks.domain.detail.Upload;
import org.springframework.core.io.InputStreamSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Files on a task.  */
@Service
public class AttachmentService {

    /** A file, without its content. */
    @Schema(name = "Attachment")
    public record AttachmentView(UUID id, String name, long size, PersonName author, Instant createdAt) {}

    private static final Listing.Source<AttachmentView> FILES = new Listing.Source<>(
            "a.id, a.name, a.bytes, a.created_at, a.author_id, author.name AS author_name, author.namesake AS author_namesake",
            "attachment a",
            "LEFT JOIN person author ON author.id = a.author_id",
            (row, number) -> new AttachmentView(
                    Columns.uuid(row, "id"),
                    row.getString("name"),
                    row.getLong("bytes"),
                    Columns.person(row, "author"),
                    Columns.instant(row, "created_at")));

    private final TaskLocks locks;
    private final TaskEventPublisher events;
    private final TaskQueries tasks;
    private final JdbcClient jdbc;
    private final FileParts parts;
    private final Clock clock;

    AttachmentService(TaskLocks locks, TaskEventPublisher events, TaskQueries tasks, JdbcClient jdbc, Clock clock) {
        this.locks = locks;
        this.events = events;
        this.tasks = tasks;
        this.jdbc = jdbc;
        this.parts = new FileParts(jdbc, "attachment_part", "attachment_id");
        this.clock = clock;
    }

    public List<AttachmentView> of(Actor reader, long taskId) {
        return on(tasks.require(TaskScope.of(reader), taskId)).all(ListOrder.oldestFirst("a.position"));
    }

    public AttachmentView get(Actor reader, long taskId, UUID id) {
        return on(tasks.require(TaskScope.of(reader), taskId))
                .where("a.id = :id", "id", id)
                .one()
                .orElseThrow(TaskRefusals::partNotFound);
    }

    /** The content has already arrived, so a slow sender holds nobody up. */
    @Transactional
    public AttachmentView add(Actor actor, long taskId, Upload upload, InputStreamSource content) {
        locks.lock(actor, taskId);
        DetailRules.requireRoomFor("file", on(taskId).count(), DetailRules.MOST_FILES);
        UUID id = UUID.randomUUID();
        jdbc.sql("INSERT INTO attachment (id, task_id, name, bytes, author_id, created_at) VALUES (?, ?, ?, ?, ?, ?)")
                .params(
                        id,
                        taskId,
                        upload.name(),
                        upload.size(),
                        actor.id().value(),
                        Columns.timestamp(clock.instant()))
                .update();
        parts.write(id, upload.size(), content);
        events.publish(actor, new FileAdded(taskId, upload.name()));
        return get(actor, taskId, id);
    }

    public void copy(AttachmentView file, OutputStream out) throws IOException {
        parts.copy(file.id(), file.size(), out);
    }

    @Transactional
    public void remove(Actor actor, long taskId, UUID id) {
        locks.lock(actor, taskId);
        AttachmentView file = get(actor, taskId, id);
        DetailRules.requireMayRemove(actor, file.author().id());
        jdbc.sql("DELETE FROM attachment WHERE id = ?").param(id).update();
        events.publish(actor, new FileRemoved(taskId, file.name()));
    }

    private Listing<AttachmentView> on(long taskId) {
        return FILES.in(jdbc).where("a.task_id = :task", "task", taskId);
    }
}
