package org.crewbook.platform.backup;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;

/** Writes a file that only its owner can read, and that has its name only once it is whole and on the disk. */
final class WholeFiles {
    /** Fills the file while it has another name. */
    interface Content {
        void writeTo(Path partial) throws IOException, SQLException;
    }

    private WholeFiles() {}

    static void write(Path file, Content content) throws IOException, SQLException {
        Path partial = Files.createTempFile(file.toAbsolutePath().getParent(), "crewbook", ".partial");
        try {
            content.writeTo(partial);
            try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
