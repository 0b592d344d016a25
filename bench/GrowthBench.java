import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crewbook.testing.Api;
import org.crewbook.testing.Folders;

/** Times the work that loops over people or tasks, at one size and at ten times that. It may take 12 times as long. */
final class GrowthBench {

    private static final int SMALL = 500;
    private static final double MOST_TIMES_AS_LONG = 12;

    private GrowthBench() {}

    public static void main(String[] arguments) throws Exception {
        Map<String, Double> small = secondsAt(SMALL);
        secondsAt(10 * SMALL).forEach((work, large) -> {
            double times = large / small.get(work);
            Report.mark(
                    times <= MOST_TIMES_AS_LONG,
                    "%s: %.2f s, then %.2f s, %.1f times as long",
                    work,
                    small.get(work),
                    large,
                    times);
        });
    }

    /** Each size has a server of its own, warmed by a round of the smaller size whose people then leave. */
    private static Map<String, Double> secondsAt(int size) throws Exception {
        try (Server server = new Server(Server.on(Folders.scratch()), "-Xmx512m")) {
            Api api = server.admin();
            round(api, "Warm", SMALL / 5);
            api.all("/people?limit=200").stream()
                    .filter(person -> person.get("name").asString().startsWith("Warm"))
                    .forEach(person ->
                            api.delete("/people/" + person.get("id").asString()).expect(204));
            Map<String, Double> seconds = round(api, "Person", size);
            Report.found("\"sound\":(true)", api.get("/check").expect(200).body());
            return seconds;
        }
    }

    private static Map<String, Double> round(Api api, String name, int size) {
        Map<String, Double> seconds = new LinkedHashMap<>();
        api.put("/settings/limit", "limit", 1).expect(200);
        importTasks(api, 2 * size, row -> name + " " + row / 2 + ",Open");
        time(
                seconds,
                "Raising the usual limit, with a queue for everyone",
                () -> api.put("/settings/limit", "limit", 2).expect(200));
        time(
                seconds,
                "Dues for everyone",
                () -> api.post(
                                "/plans",
                                "name",
                                name,
                                "everyone",
                                true,
                                "toId",
                                api.account("Fund", null, "0"),
                                "amount",
                                Api.usd("1"),
                                "recurrence",
                                Map.of(
                                        "every",
                                        "YEAR",
                                        "start",
                                        LocalDate.now(ZoneOffset.UTC).toString()))
                        .expect(201));

        String busy = api.person(name + " Busy");
        importTasks(api, size, row -> name + " Busy,Open");
        time(
                seconds,
                "Deactivating someone with that many queued tasks",
                () -> api.post("/people/" + busy + "/deactivate").expect(200));
        String veteran = api.person(name + " Veteran");
        importTasks(api, size, row -> name + " Veteran,Completed");
        time(
                seconds,
                "Deleting someone with that many completed tasks",
                () -> api.delete("/people/" + veteran).expect(204));

        List<Long> ids = api.all("/tasks?limit=200&holder=none&state=OPEN").stream()
                .limit(size / 10)
                .map(task -> task.get("id").asLong())
                .toList();
        time(
                seconds,
                "Deleting a tenth as many tasks at once",
                () -> api.post("/tasks/bulk", "ids", ids, "action", "DELETE").expect(200));

        String text = IntStream.iterate(0x4e00, next -> next + 1)
                .filter(Character::isIdeographic)
                .limit(13L * size)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        time(
                seconds,
                "Saving and deleting a task of 13 times as many different Chinese characters",
                () -> api.delete("/tasks/"
                                + api.post("/tasks", "title", "Long", "description", text)
                                        .expect(201)
                                        .id())
                        .expect(204));
        return seconds;
    }

    private static void importTasks(Api api, int rows, IntFunction<String> assigneeAndState) {
        String sheet = IntStream.range(0, rows)
                .mapToObj(row -> "Task " + row + "," + assigneeAndState.apply(row) + "\n")
                .collect(Collectors.joining("", "Title,Assignee,State\n", ""));
        api.upload("/imports/tasks", sheet.getBytes(UTF_8)).expect(201);
    }

    private static void time(Map<String, Double> seconds, String work, Runnable run) {
        long start = System.nanoTime();
        run.run();
        seconds.put(work, Report.secondsSince(start));
    }
}
