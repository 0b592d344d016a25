package org.crewbook.sheets;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.crewbook.platform.files.FileRefusals;

/** A zip file. What it says of its sizes is not believed: the bytes are counted as they come out. */
public final class Archive {

    private static final int MEGABYTE = 1024 * 1024;
    private static final int MOST_PARTS = 10_000;

    private final byte[] file;
    private final List<String> names;

    private Archive(byte[] file, List<String> names) {
        this.file = file;
        this.names = names;
    }

    /** Nothing, if it is no zip file or its directory cannot be read. */
    public static Optional<Archive> of(byte[] file) {
        if (!Sheet.isWorkbook(file)) {
            return Optional.empty();
        }
        try (ZipFile zip = open(file)) {
            return Optional.of(new Archive(
                    file,
                    Collections.list(zip.getEntries()).stream()
                            .map(ZipArchiveEntry::getName)
                            .toList()));
        } catch (IOException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }

    /** Whether it only holds other files, and is no document of an office program. */
    public boolean isPlain() {
        return !isOpenDocument()
                && names.stream().noneMatch(name -> name.equals("[Content_Types].xml") || name.startsWith("xl/"));
    }

    boolean isOpenDocument() {
        return names.contains("mimetype") && names.contains("content.xml");
    }

    /** The wanted files by name, which together may unpack to so many megabytes. */
    public Map<String, byte[]> unpack(Predicate<String> wanted, int megabytes) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        int unpacked = 0;
        try (ZipFile zip = open(file)) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (!entry.isDirectory() && wanted.test(entry.getName())) {
                    try (InputStream content = zip.getInputStream(entry)) {
                        byte[] bytes = content.readNBytes(megabytes * MEGABYTE - unpacked + 1);
                        unpacked += bytes.length;
                        XlsxSize.requireWithin(unpacked, megabytes);
                        requireWhole(entry, bytes);
                        files.put(entry.getName(), bytes);
                    }
                }
            }
        } catch (IOException | IllegalArgumentException damaged) {
            throw FileRefusals.of("FILE.NOT_A_WORKBOOK");
        }
        return files;
    }

    private static void requireWhole(ZipArchiveEntry entry, byte[] bytes) throws IOException {
        CRC32 sum = new CRC32();
        sum.update(bytes);
        if (sum.getValue() != entry.getCrc()) {
            throw new IOException("Wrong checksum");
        }
    }

    /** Its directory is read whole, so the entries are counted first, by the mark that starts each. */
    static ZipFile open(byte[] file) throws IOException {
        int parts = 0;
        for (int at = 0; at + 3 < file.length; at++) {
            if (file[at] == 'P'
                    && file[at + 1] == 'K'
                    && file[at + 2] == 1
                    && file[at + 3] == 2
                    && ++parts > MOST_PARTS) {
                throw FileRefusals.past("FILE.TOO_MANY_PARTS", MOST_PARTS);
            }
        }
        return ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                .get();
    }
}
