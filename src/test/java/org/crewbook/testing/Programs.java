package org.crewbook.testing;

import java.io.File;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

public final class Programs {

    private Programs() {}

    public static Optional<File> find(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }

    /** Skips the test if the program is not on the PATH, or fails it when {@code CI=true}. */
    public static File require(String program) {
        Optional<File> found = find(program);
        Assumptions.assumeTrue(
                found.isPresent() || "true".equals(System.getenv("CI")), program + " is not on the PATH");
        return found.orElseThrow(() -> new AssertionError(program + " is required when CI=true"));
    }
}
