import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;

/** Runs another program to its end. */
final class Shell {
    private Shell() {}

    static String run(Object... command) {
        return run(Arrays.stream(command).map(Object::toString).toList());
    }

    /** Returns what it printed. It must succeed. */
    static String run(List<String> command) {
        try {
            Process process =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            Report.require(process.onExit().join().exitValue() == 0, command.get(0) + " succeeds: " + output);
            return output;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
