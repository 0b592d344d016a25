import java.util.List;
import java.util.stream.IntStream;

/** The loads that change something, through the API. */
final class Writes {
    private static final int KINDS = 5000;

    private Writes() {}

    static List<Data.Task> newTasks() {
        return IntStream.rangeClosed(1, KINDS).mapToObj(Data.FULL::task).toList();
    }

    static Wrk tasks(Server server) {
        return posting(
                server,
                "/tasks",
                "\"title\"",
                newTasks().stream()
                        .map(task ->
                                "{\"title\":\"%s\",\"description\":\"%s\"}".formatted(task.title(), task.description()))
                        .toList());
    }

    static Wrk transfers(Server server) {
        return posting(server, "/transfers", "\"COMPLETED\"", Data.transfers(server.admin(), KINDS));
    }

    private static Wrk posting(Server server, String path, String text, List<String> bodies) {
        return new Wrk(
                server.url(),
                server.admin().headers(),
                bodies.stream().map(body -> "/api/v1" + path + "\t" + body).toList(),
                text,
                1);
    }
}
