package org.crewbook.platform.backup;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.crewbook.platform.CannotStart;
import org.crewbook.platform.database.Migrations;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.JsonNode;

/** A backup on the disk that has been read through once, and found whole. */
final class BackupFile implements Closeable {
    private final ZipFile archive;
    private final Manifest manifest;

    private BackupFile(ZipFile archive, Manifest manifest) {
        this.archive = archive;
        this.manifest = manifest;
    }

    static BackupFile open(Path path, BackupCipher cipher) throws IOException {
        if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
            throw new CannotStart("There is no file " + path + " that can be read.");
        }
        ZipFile archive = null;
        try {
            archive = BackupCipher.isEncrypted(path) ? decrypted(path, cipher) : new ZipFile(path.toFile());
            return new BackupFile(archive, verified(archive, path));
        } catch (IOException | RuntimeException failure) {
            if (archive != null) {
                archive.close();
            }
            throw failure instanceof CannotStart explained
                    ? explained
                    : new CannotStart(
                            path + " is truncated or damaged, or is not a Crewbook backup. Nothing was restored.",
                            failure);
        }
    }

    static boolean looksLikeOne(Path path) throws IOException {
        try (ZipFile archive = new ZipFile(path.toFile())) {
            return archive.getEntry(Manifest.ENTRY) != null;
        } catch (ZipException notAnArchive) {
            return BackupCipher.isEncrypted(path) && path.toString().endsWith(".backup");
        }
    }

    /** The plain copy can be read by its owner alone, and loses its name as soon as it is open. */
    private static ZipFile decrypted(Path path, BackupCipher cipher) throws IOException {
        Path plain = Files.createTempFile("crewbook", ".backup");
        try {
            cipher.decrypt(path, plain);
            return new ZipFile(plain.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
        } catch (IOException | RuntimeException failure) {
            Files.deleteIfExists(plain);
            throw failure;
        }
    }

    Manifest manifest() {
        return manifest;
    }

    JsonParser rowsOf(String table) throws IOException {
        return Manifest.JSON.createParser(archive.getInputStream(archive.getEntry(Manifest.entryOf(table))));
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }

    private static Manifest verified(ZipFile archive, Path path) throws IOException {
        requireIntact(archive, Manifest.ENTRY);
        JsonNode described = Manifest.JSON.readTree(archive.getInputStream(archive.getEntry(Manifest.ENTRY)));
        if (described.required("format").asInt() > Manifest.FORMAT
                || described.required("schema").asInt() > Migrations.latest()) {
            throw new CannotStart(
                    path + " was written by a newer Crewbook. Restore it with that release or a later one.");
        }
        Manifest manifest = Manifest.JSON.treeToValue(described, Manifest.class);
        for (String table : manifest.tables().keySet()) {
            requireIntact(archive, Manifest.entryOf(table));
        }
        return manifest;
    }

    /** The JDK's reader does not look at checksums itself. */
    private static void requireIntact(ZipFile archive, String name) throws IOException {
        ZipEntry entry =
                Optional.ofNullable(archive.getEntry(name)).orElseThrow(() -> new IOException(name + " is missing"));
        try (CheckedInputStream content = new CheckedInputStream(archive.getInputStream(entry), new CRC32())) {
            content.transferTo(OutputStream.nullOutputStream());
            if (content.getChecksum().getValue() != entry.getCrc()) {
                throw new IOException(name + " has the wrong checksum");
            }
        }
    }
}
