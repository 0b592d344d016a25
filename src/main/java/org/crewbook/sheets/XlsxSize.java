package org.crewbook.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.crewbook.platform.files.FileRefusals;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;

/**
 * Measures a workbook before it is parsed. A few kilobytes can unpack to gigabytes and lie about it, so this counts the
 * bytes that really come out, and follows the tags only far enough to count rows and nesting.
 */
final class XlsxSize {
    static final int UNPACKED_MEGABYTES = 250;
    private static final long MEGABYTE = 1024 * 1024;

    /** The parser keeps these in memory whole. */
    private static final int OTHER_THAN_SHEETS_MEGABYTES = 60;

    private static final int ROW_MEGABYTES = 8;
    private static final int DEEPEST = 50;
    private static final int ROW_DEPTH = 3;
    private static final int VALUE_DEPTH = 5;
    private static final int BUFFER = 65_536;

    private final int mostRows;
    private long unpacked;
    private long kept;
    private long inRow;
    private int depth;
    private int rows;
    private boolean filled;
    private byte last;
    private byte beforeLast;

    private XlsxSize(int mostRows) {
        this.mostRows = mostRows;
    }

    static int rowsIn(byte[] file, int mostRows) throws IOException {
        try (ZipFile archive = Archive.open(file)) {
            List<ZipArchiveEntry> parts = Collections.list(archive.getEntries());
            requireWithin(
                    parts.stream()
                            .mapToLong(part -> Math.min(Math.max(0, part.getSize()), Integer.MAX_VALUE))
                            .sum(),
                    UNPACKED_MEGABYTES);
            XlsxSize size = new XlsxSize(mostRows);
            int longest = 0;
            for (ZipArchiveEntry part : parts) {
                try (InputStream content = archive.getInputStream(part)) {
                    size.measure(content, part.getName().toLowerCase(Locale.ROOT));
                }
                longest = Math.max(longest, size.rows);
            }
            return longest;
        }
    }

    private void measure(InputStream content, String name) throws IOException {
        boolean sheet = name.contains("worksheets/") && !name.contains("strings") && !name.contains("styles");
        byte[] buffer = new byte[BUFFER];
        depth = 0;
        rows = 0;
        int read = content.readNBytes(buffer, 0, BUFFER);
        boolean xml = new String(buffer, 0, Math.min(read, Long.BYTES), UTF_8).matches("(?s)\ufeff?\\s*(<.*)?");
        for (; read > 0; read = content.readNBytes(buffer, 0, BUFFER)) {
            unpacked += read;
            kept += xml && !sheet ? read : 0;
            inRow += xml ? read : 0;
            requireWithin(unpacked, UNPACKED_MEGABYTES);
            requireWithin(kept, OTHER_THAN_SHEETS_MEGABYTES);
            requireWithin(inRow, ROW_MEGABYTES);
            for (int index = 0; xml && index < read; index++) {
                take(buffer[index], sheet);
            }
        }
    }

    private void take(byte next, boolean sheet) {
        if (last == '<' && next != '/' && next != '?' && next != '!') {
            if (++depth > DEEPEST) {
                throw FileRefusals.past("FILE.TOO_DEEP", DEEPEST);
            }
            filled |= sheet && depth == VALUE_DEPTH;
        } else if ((last == '<' && next == '/') || (last == '/' && next == '>')) {
            close();
        } else if (beforeLast == '<' && last == '!' && next == 'D') {
            throw FileRefusals.of("FILE.NOT_A_WORKBOOK");
        }
        beforeLast = last;
        last = next;
    }

    private void close() {
        depth = Math.max(0, depth - 1);
        if (depth < ROW_DEPTH) {
            if (filled && ++rows > mostRows + Sheet.ROWS_AROUND) {
                throw FileRefusals.tooManyRows(mostRows);
            }
            filled = false;
            inRow = 0;
        }
    }

    static void requireWithin(long bytes, int megabytes) {
        if (bytes > megabytes * MEGABYTE) {
            throw Refusal.of(
                    Refusal.Kind.TOO_LARGE,
                    Violation.of("FILE.UNPACKS_TOO_LARGE").at("file").with("megabytes", megabytes));
        }
    }
}
