package org.crewbook.tasks.application.detail;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.crewbook.platform.files.Picture;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Checks;
import org.crewbook.tasks.domain.TaskRefusals;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Small copies of attached pictures. Each is drawn when it is first asked for, and then kept. */
@Service
public class ThumbnailService {

    private static final int LONGEST_SIDE = 240;
    private static final Pattern PICTURE = Pattern.compile("(?is).*\\.(jpe?g|png|gif|webp)");

    private final AttachmentService attachments;
    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;

    ThumbnailService(AttachmentService attachments, JdbcClient jdbc, TransactionTemplate transaction) {
        this.attachments = attachments;
        this.jdbc = jdbc;
        this.transaction = transaction;
    }

    public static boolean mayHaveOne(AttachmentService.AttachmentView file) {
        return PICTURE.matcher(file.name()).matches() && file.size() <= Picture.MEGABYTES * 1024L * 1024L;
    }

    /** A JPEG. */
    public byte[] of(Actor reader, long taskId, UUID id) throws IOException {
        AttachmentService.AttachmentView file = attachments.get(reader, taskId, id);
        Optional<byte[]> kept = mayHaveOne(file) ? keptFor(id) : Optional.of(new byte[0]);
        byte[] jpeg = kept.isPresent() ? kept.get() : draw(file);
        if (jpeg.length == 0) {
            throw TaskRefusals.partNotFound();
        }
        return jpeg;
    }

    /** One at a time, which bounds the memory that a page of photos takes. */
    private synchronized byte[] draw(AttachmentService.AttachmentView file) throws IOException {
        Optional<byte[]> meanwhile = keptFor(file.id());
        if (meanwhile.isPresent()) {
            return meanwhile.get();
        }
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        attachments.copy(file, content);
        byte[] jpeg = new Checks()
                .attempt(() -> Picture.of(content.toByteArray(), LONGEST_SIDE).jpeg(), new byte[0]);
        transaction.executeWithoutResult(status -> {
            boolean stillThere = !jdbc.sql("SELECT id FROM attachment WHERE id = ? FOR UPDATE")
                    .param(file.id())
                    .query(UUID.class)
                    .list()
                    .isEmpty();
            if (stillThere && keptFor(file.id()).isEmpty()) {
                jdbc.sql("INSERT INTO attachment_thumbnail (attachment_id, jpeg) VALUES (?, ?)")
                        .params(file.id(), jpeg)
                        .update();
            }
        });
        return jpeg;
    }

    private Optional<byte[]> keptFor(UUID id) {
        return jdbc.sql("SELECT jpeg FROM attachment_thumbnail WHERE attachment_id = ?")
                .param(id)
                .query((row, number) -> row.getBytes(1))
                .optional();
    }
}
