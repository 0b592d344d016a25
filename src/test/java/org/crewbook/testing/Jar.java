package org.crewbook.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.awaitility.Awaitility;

/** The packaged jar as a process of its own, copied to a folder that has nothing else in it. */
public final class Jar implements AutoCloseable {

    public static final Map<String, String> ADMIN =
            Map.of("CREWBOOK_ADMIN_EMAIL", App.ADMIN_EMAIL, "CREWBOOK_ADMIN_PASSWORD", App.PASSWORD);

    private static final List<String> QUICK_START = List.of(
            "-XX:TieredStopAtLevel=1",
            "-XX:ReservedCodeCacheSize=240m",
            "-XX:+UseSerialGC",
            "-Xms512m",
            "-Xmn320m",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote");
    /** The benchmarks set a longer one, for their largest restore. */
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("jar.timeoutSeconds", 120));

    private final Process process;
    private final Path output;

    private Jar(Process process, Path output) {
        this.process = process;
        this.output = output;
    }

    public static Path install() throws IOException {
        Path folder = Folders.scratch();
        Files.copy(Path.of("target", "crewbook.jar"), folder.resolve("crewbook.jar"));
        return folder;
    }

    public static Jar run(Path folder, Map<String, String> settings, String... arguments) {
        List<String> command = new ArrayList<>(QUICK_START);
        command.addAll(List.of("-jar", "crewbook.jar"));
        command.addAll(List.of(arguments));
        return java(folder, settings, command);
    }

    /** For a command line of one's own, given from after the word {@code java}. */
    public static Jar java(Path folder, Map<String, String> settings, List<String> arguments) {
        List<String> command = new ArrayList<>(arguments);
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        try {
            Path output = Files.createTempFile(folder, "output", ".log");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile());
            builder.environment()
                    .keySet()
                    .removeIf(name -> name.matches("(CREWBOOK|SERVER|SPRING)_.*|JAVA_TOOL_OPTIONS"));
            builder.environment().put("SERVER_PORT", "0");
            builder.environment().putAll(settings);
            return new Jar(builder.start(), output);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    public long pid() {
        return process.pid();
    }

    /** Waits until it serves, and returns its address. */
    public String url() {
        return await("Crewbook is running at (\\S+)/\\n");
    }

    /** Waits for output that matches, and returns the first group. */
    public String await(String pattern) {
        Pattern wanted = Pattern.compile(pattern);
        Awaitility.await()
                .pollDelay(Duration.ZERO)
                .atMost(PATIENCE)
                .until(() -> !process.isAlive() || wanted.matcher(output()).find());
        Matcher found = wanted.matcher(output());
        assertThat(found.find()).as("%s in: %s", pattern, output()).isTrue();
        return found.group(1);
    }

    public int exitStatus() throws InterruptedException {
        assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                .as("it ends: %s", output())
                .isTrue();
        return process.exitValue();
    }

    public String output() {
        try {
            return new String(Files.readAllBytes(output), UTF_8).replace("\r\n", "\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** SIGKILL: no chance to flush or close anything. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit()
                .completeOnTimeout(process, PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
        kill();
    }
}
