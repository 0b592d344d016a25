import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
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
    private static final int ROUNDS = 5;
    private static final double MOST_TIMES_AS_LONG = 12;

    private final Api api;
    private final int size;
    private final Map<String, List<Double>> seconds = new LinkedHashMap<>();

    private GrowthBench(Api api, int size) {
        this.api = api;
        this.size = size;
    }

    public static void main(String[] arguments) {
        Map<String, Double> small = mediansAt(SMALL);
        mediansAt(10 * SMALL).forEach((work, large) -> {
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

    /** Each size has a server of its own. */
    private static Map<String, Double> mediansAt(int size) {
        try (Server server = new Server(Server.on(Folders.scratch()), "-Xmx512m")) {
            GrowthBench bench = new GrowthBench(server.admin(), size);
            bench.run();
            Map<String, Double> medians = new LinkedHashMap<>();
            bench.seconds.forEach((work, times) ->
                    medians.put(work, times.stream().sorted().toList().get(ROUNDS / 2)));
            return medians;
        }
    }

    private void run() {
        api.put("/settings/limit", "limit", 1).expect(200);
        importTasks((ROUNDS + 1) * size, row -> "Person " + row % size + ",Open");
        for (int round = 0; round < ROUNDS; round++) {
            int limit = round + 2;
            time(
                    "Raising the usual limit, with a queue for everyone",
                    () -> api.put("/settings/limit", "limit", limit).expect(200));
            leave("Round " + round);
            deleteSeveral();
            saveLongText();
        }
        // These come last, as collecting them goes on in the background.
        for (int round = 0; round < ROUNDS; round++) {
            chargeEveryone();
        }
        Report.found("\"sound\":(true)", api.get("/check").expect(200).body());
    }

    private void leave(String name) {
        String busy = api.person("Busy " + name);
        importTasks(size, row -> "Busy " + name + ",Open");
        time(
                "Deactivating someone with that many queued tasks",
                () -> api.post("/people/" + busy + "/deactivate").expect(200));
        String veteran = api.person("Veteran " + name);
        importTasks(size, row -> "Veteran " + name + ",Completed");
        time(
                "Deleting someone with that many completed tasks",
                () -> api.delete("/people/" + veteran).expect(204));
    }

    private void deleteSeveral() {
        List<Long> ids = api.all("/tasks?limit=200&holder=none&state=OPEN").stream()
                .limit(size / 10)
                .map(task -> task.get("id").asLong())
                .toList();
        time(
                "Deleting a tenth as many tasks at once",
                () -> api.post("/tasks/bulk", "ids", ids, "action", "DELETE").expect(200));
    }

    private void saveLongText() {
        String text = IntStream.iterate(0x4e00, next -> next + 1)
                .filter(Character::isIdeographic)
                .limit(13L * size)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        time(
                "Saving and deleting a task of 13 times as many different Chinese characters",
                () -> api.delete("/tasks/"
                                + api.post("/tasks", "title", "Long", "description", text)
                                        .expect(201)
                                        .id())
                        .expect(204));
    }

    private void chargeEveryone() {
        String fund = api.account("Fund", null, "0");
        Map<String, String> yearly =
                Map.of("every", "YEAR", "start", LocalDate.now(ZoneOffset.UTC).toString());
        time(
                "Dues for everyone",
                () -> api.post(
                                "/plans",
                                "name",
                                "Dues",
                                "everyone",
                                true,
                                "toId",
                                fund,
                                "amount",
                                Api.usd("1"),
                                "recurrence",
                                yearly)
                        .expect(201));
    }

    private void importTasks(int rows, IntFunction<String> assigneeAndState) {
        String sheet = IntStream.range(0, rows)
                .mapToObj(row -> "Task " + row + "," + assigneeAndState.apply(row) + "\n")
                .collect(Collectors.joining("", "Title,Assignee,State\n", ""));
        api.upload("/imports/tasks", sheet.getBytes(UTF_8)).expect(201);
    }

    private void time(String work, Runnable action) {
        long start = System.nanoTime();
        action.run();
        seconds.computeIfAbsent(work, first -> new ArrayList<>()).add(Report.secondsSince(start));
    }
}
