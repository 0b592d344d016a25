package org.crewbook.books.application;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.files.FileParts;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.platform.jobs.Job;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.FileNames;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Secrets;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.InputStreamSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Photos and PDFs that back an entry or a claim. They are kept under its dossier before the form that came with them is
 * judged, so a refused form loses none. One that nothing came of is forgotten after a day; no other is ever removed.
 */
@Service
public class ReceiptService implements Job {

    public static final int MEGABYTES = 15;

    private static final int MOST_IN_A_DOSSIER = 20;
    private static final int MOST_LOOSE = 60;
    private static final int START = 12;
    private static final Duration KEPT_LOOSE = Duration.ofDays(1);
    private static final Map<String, Pattern> TYPES = Map.of(
            "application/pdf",
            Pattern.compile("%PDF-"),
            "image/jpeg",
            Pattern.compile("\\xff\\xd8\\xff"),
            "image/png",
            Pattern.compile("\\x89PNG"),
            "image/webp",
            Pattern.compile("(?s)RIFF....WEBP"),
            "image/heic",
            Pattern.compile("(?s)....ftyp(hei[cx]|mif1)"));
    private static final String LOOSE = """
            NOT EXISTS (SELECT 1 FROM journal_entry e WHERE e.dossier_id = receipt.dossier_id)
            AND NOT EXISTS (SELECT 1 FROM claim c WHERE c.dossier_id = receipt.dossier_id)""";

    /** A file, without its content. */
    public record Receipt(UUID id, String name, String mediaType, long size) {

        public boolean showsInAPage() {
            return mediaType.matches("image/(jpeg|png|webp)");
        }
    }

    /** A file that has been found to be a photo or a PDF. That takes no transaction. */
    public record Checked(String name, String mediaType, String digest, InputStreamSource content, long size) {

        public static Checked of(@Nullable String sentName, byte[] content) {
            String start = new String(content, 0, Math.min(content.length, START), StandardCharsets.ISO_8859_1);
            String type = TYPES.keySet().stream()
                    .filter(known ->
                            requireNonNull(TYPES.get(known)).matcher(start).lookingAt())
                    .findFirst()
                    .orElseThrow(() -> FileRefusals.of("BOOKS.NOT_A_RECEIPT"));
            return new Checked(
                    FileNames.accept(sentName),
                    type,
                    HexFormat.of().formatHex(Secrets.sha256(content)),
                    new ByteArrayResource(content),
                    content.length);
        }
    }

    private final BooksAccess access;
    private final JdbcClient jdbc;
    private final FileParts parts;
    private final Clock clock;

    ReceiptService(BooksAccess access, JdbcClient jdbc, Clock clock) {
        this.access = access;
        this.jdbc = jdbc;
        this.parts = new FileParts(jdbc, "receipt_part", "receipt_id");
        this.clock = clock;
    }

    /** The caller has checked that the dossier is the actor's to add to. The same file twice is kept once. */
    @Transactional
    public Receipt keep(Actor actor, UUID dossier, Checked file) {
        return read("dossier_id = ? AND digest = ?", dossier, file.digest()).stream()
                .findFirst()
                .orElseGet(() -> {
                    if (in(dossier).size() >= MOST_IN_A_DOSSIER
                            || read(
                                                    "created_at > ? AND author_id = ? AND " + LOOSE,
                                                    Columns.timestamp(
                                                            clock.instant().minus(KEPT_LOOSE)),
                                                    actor.id().value())
                                            .size()
                                    >= MOST_LOOSE) {
                        throw Fields.tooMany("file", MOST_IN_A_DOSSIER);
                    }
                    UUID id = UUID.randomUUID();
                    jdbc.sql(
                                    "INSERT INTO receipt (id, dossier_id, name, media_type, bytes, digest, author_id, created_at) VALUES (?, ?, ?, ?, ?, ?, ?, ?)")
                            .params(
                                    id,
                                    dossier,
                                    file.name(),
                                    file.mediaType(),
                                    file.size(),
                                    file.digest(),
                                    actor.id().value(),
                                    Columns.timestamp(clock.instant()))
                            .update();
                    parts.write(id, file.size(), file.content());
                    return new Receipt(id, file.name(), file.mediaType(), file.size());
                });
    }

    public List<Receipt> in(UUID dossier) {
        return read("dossier_id = ?", dossier);
    }

    /** For those who may read the books, whoever sent it, and the claimant. */
    public Receipt get(Actor reader, UUID id) {
        return read(
                        "id = ? AND (? OR author_id = ? OR dossier_id IN (SELECT dossier_id FROM claim WHERE claimant_id = ?))",
                        id,
                        access.mayRead(reader),
                        reader.id().value(),
                        reader.id().value())
                .stream()
                .findFirst()
                .orElseThrow(Refusal::notFound);
    }

    public void copy(Receipt receipt, OutputStream out) throws IOException {
        parts.copy(receipt.id(), receipt.size(), out);
    }

    @Override
    public String name() {
        return "forget-loose-receipts";
    }

    @Override
    @Transactional
    public void run() {
        jdbc.sql("DELETE FROM receipt WHERE created_at < ? AND " + LOOSE)
                .param(Columns.timestamp(clock.instant().minus(KEPT_LOOSE)))
                .update();
    }

    private List<Receipt> read(String condition, Object... values) {
        return jdbc.sql("SELECT id, name, media_type, bytes FROM receipt WHERE " + condition + " ORDER BY position")
                .params(values)
                .query((row, number) -> new Receipt(
                        Columns.uuid(row, "id"),
                        row.getString("name"),
                        row.getString("media_type"),
                        row.getLong("bytes")))
                .list();
    }
}
