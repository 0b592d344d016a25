package org.crewbook.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

public final class Folders {

    private Folders() {}

    /** A new folder under {@code target}, which {@code mvn clean} removes. */
    public static Path scratch() {
        try {
            return Files.createTempDirectory(
                    Files.createDirectories(Path.of("target", "scratch").toAbsolutePath()), "run");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
