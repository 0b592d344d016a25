package org.crewbook.cli;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.crewbook.platform.database.DataFolder;
import org.crewbook.platform.operator.OperatorCommand;

/**
 * Carries a command to the server that holds the data folder, and its report back, as files in that folder. Only one
 * process can open the H2 file; this way nobody has to stop the server, and no port or secret is needed.
 */
final class CommandRelay {

    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final long PAUSE_MILLIS = 50;
    private static final String SEPARATOR = "\0";

    private final Path dataFolder;

    CommandRelay(Path dataFolder) {
        this.dataFolder = dataFolder;
    }

    OperatorCommand.Report ask(String command, List<String> arguments) throws IOException, InterruptedException {
        Path request = dataFolder.resolve(UUID.randomUUID() + ".request");
        Path report = reportFor(request);
        deliver(
                request,
                command
                        + arguments.stream()
                                .map(argument -> SEPARATOR + argument)
                                .collect(Collectors.joining()));
        try {
            // Once the server has taken the request, it may take as long as it needs.
            for (long waited = 0;
                    Files.exists(request) ? waited < PATIENCE.toMillis() : DataFolder.isInUse(dataFolder);
                    waited += PAUSE_MILLIS) {
                if (Files.exists(report)) {
                    String[] parts = Files.readString(report).split(SEPARATOR, 2);
                    return new OperatorCommand.Report(Boolean.parseBoolean(parts[0]), parts[1]);
                }
                Thread.sleep(PAUSE_MILLIS);
            }
            return new OperatorCommand.Report(
                    false, "The Crewbook that holds " + dataFolder + " does not answer. Stop it and try again.");
        } finally {
            Files.deleteIfExists(request);
            Files.deleteIfExists(report);
        }
    }

    void answerAll(BiFunction<String, List<String>, OperatorCommand.Report> commands) throws IOException {
        try (DirectoryStream<Path> requests = Files.newDirectoryStream(dataFolder, "*.request")) {
            for (Path request : requests) {
                List<String> words = List.of(Files.readString(request).split(SEPARATOR, -1));
                Files.delete(request);
                OperatorCommand.Report report = commands.apply(words.get(0), words.subList(1, words.size()));
                deliver(reportFor(request), report.succeeded() + SEPARATOR + report.text());
            }
        }
    }

    private static Path reportFor(Path request) {
        return request.resolveSibling(request.getFileName() + ".report");
    }

    /** The other side sees the whole file or none. */
    private static void deliver(Path file, String content) throws IOException {
        Path partial = file.resolveSibling(file.getFileName() + ".partial");
        Files.move(Files.writeString(partial, content), file, StandardCopyOption.ATOMIC_MOVE);
    }
}
