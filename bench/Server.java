import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The packaged jar on loopback, with a new H2 file and an admin's token. */
final class Server implements AutoCloseable {
    private static final String EMAIL = "admin@example.org";
    private static final String PASSWORD = "correct horse battery";
    private static final int PATIENCE_TENTHS = 1200;

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Path folder = Files.createTempDirectory("crewbook-bench");
    private final Process process;
    private final String url;
    private String token = "";

    Server(String heap) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + heap,
                        "-jar",
                        "target/crewbook.jar")
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile());
        builder.environment().keySet().removeIf(name -> name.matches("(CREWBOOK|SERVER|SPRING)_.*"));
        builder.environment()
                .putAll(Map.of(
                        "SERVER_PORT",
                        "0",
                        "CREWBOOK_DATA",
                        folder.resolve("data").toString(),
                        "CREWBOOK_ADMIN_EMAIL",
                        EMAIL,
                        "CREWBOOK_ADMIN_PASSWORD",
                        PASSWORD));
        process = builder.start();
        for (int waited = 0;
                waited < PATIENCE_TENTHS && process.isAlive() && !log().contains("is running at");
                waited++) {
            Thread.sleep(100);
        }
        url = found("is running at (\\S+)/", log());
        token = found(
                "\"token\":\"([^\"]+)",
                send(
                        request("/tokens")
                                .header("Content-Type", "application/json")
                                .POST(HttpRequest.BodyPublishers.ofString(
                                        "{\"email\":\"%s\",\"password\":\"%s\"}".formatted(EMAIL, PASSWORD))),
                        201));
    }

    String get(String path) {
        return send(request(path), 200);
    }

    String post(String path, byte[] file, int status) {
        return send(
                request(path)
                        .header("Content-Type", "application/octet-stream")
                        .POST(HttpRequest.BodyPublishers.ofByteArray(file)),
                status);
    }

    static String found(String pattern, String text) {
        Matcher match = Pattern.compile(pattern).matcher(text);
        if (!match.find()) {
            throw new IllegalStateException("No " + pattern + " in " + text);
        }
        return match.group(1);
    }

    @Override
    public void close() throws IOException {
        process.destroyForcibly().onExit().join();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + "/api/v1" + path));
        return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
    }

    private String send(HttpRequest.Builder request, int status) {
        try {
            HttpResponse<String> reply = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
            if (reply.statusCode() != status) {
                throw new IllegalStateException(reply + " " + reply.body() + "\n" + log());
            }
            return reply.body();
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private String log() throws IOException {
        return Files.readString(folder.resolve("log"));
    }
}
