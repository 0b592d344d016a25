package org.crewbook.platform.files;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.UUID;
import org.springframework.core.io.InputStreamSource;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The content of stored files, kept in a table of small parts so that none has to be in memory whole. */
public record FileParts(JdbcClient jdbc, String table, String fileColumn) {

    private static final int PART_BYTES = 256 * 1024;

    public void write(UUID file, long size, InputStreamSource content) {
        try (InputStream bytes = content.getInputStream()) {
            for (int part = 0; part < partsOf(size); part++) {
                jdbc.sql("INSERT INTO %s (%s, part, content) VALUES (?, ?, ?)".formatted(table, fileColumn))
                        .params(file, part, bytes.readNBytes(PART_BYTES))
                        .update();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Holds no connection while it writes, so a slow reader holds nobody up. */
    public void copy(UUID file, long size, OutputStream out) throws IOException {
        for (int part = 0; part < partsOf(size); part++) {
            out.write(jdbc.sql("SELECT content FROM %s WHERE %s = ? AND part = ?".formatted(table, fileColumn))
                    .params(file, part)
                    .query((row, number) -> row.getBytes(1))
                    .optional()
                    .orElseThrow(() -> new EOFException("The file was removed while it was being read")));
        }
    }

    private static long partsOf(long size) {
        return (size + PART_BYTES - 1) / PART_BYTES;
    }
}
