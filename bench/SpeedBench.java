import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.crewbook.testing.Folders;
import org.crewbook.testing.Programs;

/** Measures Crewbook beside Redmine on the same tasks. Arguments are options for its JVM, such as -Xmx256m. */
final class SpeedBench {
    private static final int ROUNDS = 3;
    private static final int ROUND_SECONDS = 3;
    private static final int WARMING_SECONDS = 30;
    private static final int WRITE_SECONDS = 10;

    private final Map<String, Double> ofRedmine = new HashMap<>();
    private final String[] options;
    private double redmineStart;
    private Wrk.Result redmineCreating;

    private SpeedBench(String[] options) {
        this.options = options;
    }

    public static void main(String[] options) throws IOException {
        List.of("wrk", "sqlite3", "puma", "chromium", "chromedriver").forEach(Programs::require);
        Path full = Data.FULL.copy();
        SpeedBench bench = new SpeedBench(options);
        bench.redmine();
        bench.starting(full);
        double bareLoop = BareLoop.rateOn(Data.FULL.copy(), WRITE_SECONDS);
        try (Server imported = new Server(Server.on(Folders.scratch()), options)) {
            Data.FULL.importInto(imported.admin());
            bench.reading(imported);
            FirstVisit.measure(imported);
        }
        try (Server large = new Server(Server.on(full), options)) {
            bench.writing(large, bareLoop);

            Report.require(large.admin().get("/check").json().required("faults").isEmpty(), "the books balance");
        }
    }

    private void redmine() throws IOException {
        Path database = Redmine.databaseOf(Data.FULL);
        double[] starts = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            try (Redmine redmine = new Redmine(database)) {
                starts[round] = redmine.secondsToReady();
            }
        }
        redmineStart = median(starts);
        try (Redmine redmine = new Redmine(database)) {
            Pages.of(redmine, Data.FULL).forEach((name, page) -> {
                page.run(ROUND_SECONDS);
                ofRedmine.put(name, amidWrites(page, ROUNDS * ROUND_SECONDS, redmine::createTask));
            });
            Wrk creating = redmine.creating(Writes.newTasks());
            creating.run(ROUND_SECONDS);
            redmineCreating = creating.run(WRITE_SECONDS);
        }
    }

    private void starting(Path folder) {
        double[] starts = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            try (Server server = new Server(Server.on(folder), options)) {
                starts[round] = server.secondsToReady();
            }
        }
        double start = median(starts);
        Report.print("start to ready: %.1f s, %.2f times Redmine's %.1f s", start, start / redmineStart, redmineStart);
    }

    private void reading(Server server) {
        Map<String, Wrk> pages = Pages.of(server, Data.FULL);
        pages.keySet().retainAll(ofRedmine.keySet());
        Pages.warm(pages, WARMING_SECONDS);
        pages.forEach((name, page) -> {
            double rate = median(IntStream.range(0, ROUNDS)
                    .mapToDouble(round ->
                            amidWrites(page, ROUND_SECONDS, () -> server.admin().task("Meanwhile", null)))
                    .toArray());
            double theirs = ofRedmine.get(name);
            Report.mark(
                    rate >= 50 * theirs,
                    "%s: %,.0f a second, %.1f times Redmine's %.1f",
                    name,
                    rate,
                    rate / theirs,
                    theirs);
        });
    }

    /** The rate of a page while a task is created twice a second. */
    static double amidWrites(Wrk page, int seconds, Runnable createTask) {
        CompletableFuture<Double> rate =
                CompletableFuture.supplyAsync(() -> page.run(seconds).allGood().rate());
        while (!rate.isDone()) {
            createTask.run();
            Report.pause(500);
        }
        return rate.join();
    }

    private void writing(Server server, double bareLoop) {
        Wrk.Result tasks = warmed(Writes.tasks(server));
        Report.print(
                "creating tasks: %,.0f a second and none failed, %.1f times Redmine's %.1f, where %d of %d failed",
                tasks.rate(),
                tasks.rate() / redmineCreating.rate(),
                redmineCreating.rate(),
                redmineCreating.bad(),
                redmineCreating.good() + redmineCreating.bad());
        double transfers = warmed(Writes.transfers(server)).rate();
        Report.print(
                "transfers: %,.0f a second, %.2f of a bare loop's %,.0f", transfers, transfers / bareLoop, bareLoop);
    }

    private static Wrk.Result warmed(Wrk load) {
        load.run(WRITE_SECONDS).allGood();
        return load.run(WRITE_SECONDS).allGood();
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
