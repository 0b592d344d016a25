package org.crewbook.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.testing.Refusals.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class ArchiveTest {
    @Test
    void anArchiveMayHaveTenThousandParts() throws IOException {
        byte[] tooMany = archiveOf(10_001);

        assertThat(Archive.of(archiveOf(10_000))).isPresent();
        assertRefused(() -> Sheet.of(tooMany, null, 10, cells -> 0), "FILE.TOO_MANY_PARTS");
    }

    private static byte[] archiveOf(int parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int part = 0; part < parts; part++) {
                zip.putNextEntry(new ZipEntry("xl/" + part));
            }
        }
        return bytes.toByteArray();
    }
}
