package org.crewbook.platform.database;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import org.crewbook.platform.CannotStart;

/** The folder that holds the embedded database, claimed by one process at a time. */
public final class DataFolder implements AutoCloseable {

    /** Another process holds the folder. */
    public static final class InUse extends CannotStart {

        private final transient Path folder;

        InUse(Path path) {
            super("The data folder " + path
                    + " is in use by another Crewbook. Stop that one, or set CREWBOOK_DATA to another folder.");
            this.folder = path;
        }

        public Path folder() {
            return folder;
        }
    }

    private final Path path;
    private final FileChannel lockFile;

    private DataFolder(Path path, FileChannel lockFile) {
        this.path = path;
        this.lockFile = lockFile;
    }

    /** Creates the folder if need be, and locks it. The system drops the lock if the process dies. */
    public static DataFolder claim(Path path) {
        if (path.toString().contains(";")) {
            throw new CannotStart("The data folder " + path + " has a semicolon in its path, which H2 cannot open.");
        }
        try {
            createForOwnerOnly(path);
            FileChannel lockFile = FileChannel.open(
                    path.resolve("crewbook.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lockFile.tryLock() == null) {
                lockFile.close();
                throw new InUse(path);
            }
            return new DataFolder(path, lockFile);
        } catch (IOException failure) {
            throw new CannotStart(
                    "The data folder " + path + " cannot be written to. Set CREWBOOK_DATA to a folder that can.",
                    failure);
        }
    }

    public static void requireExistingAndFree(Path path) {
        if (!Files.exists(path.resolve("crewbook.mv.db"))) {
            throw new CannotStart(
                    "There is no Crewbook data in " + path + ". Set CREWBOOK_DATA to the folder that has it.");
        }
        claim(path).close();
    }

    public static boolean isInUse(Path path) {
        try {
            claim(path).close();
            return false;
        } catch (InUse held) {
            return true;
        }
    }

    public Path path() {
        return path;
    }

    public Path backups() {
        return path.resolve("backups");
    }

    String databaseUrl() {
        // Spring closes the database after the last request; H2's own shutdown hook would close it before.
        // A connection keeps its statements parsed, and each one's last result until a table that it read changes. The
        // default is 8 statements, fewer than one page uses. Its cache of the file, in KB, fills only as far as the
        // data needs. Compressed pages keep the file small.
        return "jdbc:h2:file:" + path.resolve("crewbook")
                + ";DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;QUERY_CACHE_SIZE=128;CACHE_SIZE=49152;COMPRESS=TRUE";
    }

    @Override
    public void close() {
        try {
            lockFile.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void createForOwnerOnly(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            return;
        }
        Files.createDirectories(path);
        if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
        }
    }
}
