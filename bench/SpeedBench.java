import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.crewbook.testing.Programs;
import org.crewbook.testing.Race;

/** Holds Crewbook to its marks, beside Redmine on the same tasks. Arguments are options for its JVM, such as -Xmx256m. */
final class SpeedBench {
    private static final int ROUNDS = 3;
    private static final int ROUND_SECONDS = 3;
    private static final int FIRST_WARMING_SECONDS = 30;
    private static final int WARMING_SECONDS = 10;
    private static final int WRITE_SECONDS = 15;
    private static final int MOST_MEGABYTES = 400;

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
        Path tenth = Data.TENTH.copy();
        SpeedBench bench = new SpeedBench(options);
        bench.redmine();
        bench.starting(full);
        double bareLoop = BareLoop.rateOn(Data.FULL.copy(), WRITE_SECONDS);
        try (Server large = new Server(Server.on(full), options)) {
            try (Server small = new Server(Server.on(tenth), options)) {
                bench.reading(Pages.of(large, Data.FULL), Pages.of(small, Data.TENTH));
                for (String name : List.of(Pages.LIST, Pages.SEARCH)) {
                    double rate = amidChanges(large, Data.FULL, name);
                    Report.print(
                            "%s, amid changes: %,.0f a second, %.2f times its time at a tenth",
                            name, rate, amidChanges(small, Data.TENTH, name) / rate);
                }
            }
            FirstVisit.measure(large);
            bench.writing(large, bareLoop);
            long resident = large.residentMegabytes();
            Report.mark(
                    resident <= MOST_MEGABYTES,
                    "resident memory after the load: %d MB, of which %d is mapped files",
                    resident,
                    large.mappedMegabytes());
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
                ofRedmine.put(name, page.run(ROUNDS * ROUND_SECONDS).allGood().rate());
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
        Report.mark(
                start <= 1.5 * redmineStart,
                "start to ready: %.1f s, %.2f times Redmine's %.1f s",
                start,
                start / redmineStart,
                redmineStart);
    }

    /** Warming uses one connection, which leaves the compiler a core. The two sizes then take turns, so that noise falls on both. */
    private void reading(Map<String, Wrk> large, Map<String, Wrk> small) {
        Race.of(
                2,
                server -> List.of(large, small)
                        .get(server)
                        .get(Pages.LIST)
                        .run(FIRST_WARMING_SECONDS, 1)
                        .allGood());
        Map<String, Double> rates = new HashMap<>();
        large.forEach((name, page) -> {
            List<Wrk> sizes = Pages.SCALING.contains(name) ? List.of(page, small.get(name)) : List.of(page);
            sizes.forEach(size -> size.run(WARMING_SECONDS, 1).allGood());
            double[][] measured = new double[sizes.size()][ROUNDS];
            for (int round = 0; round < ROUNDS; round++) {
                for (int size = 0; size < sizes.size(); size++) {
                    measured[size][round] =
                            sizes.get(size).run(ROUND_SECONDS).allGood().rate();
                }
            }
            double rate = median(measured[0]);
            rates.put(name, rate);
            Report.print("%s: %,.0f a second", name, rate);
            if (sizes.size() > 1) {
                double times = median(measured[1]) / rate;
                Report.mark(times <= 1.5, "  %.2f times its time at a tenth", times);
            }
            Optional.ofNullable(ofRedmine.get(name))
                    .ifPresent(theirs ->
                            Report.mark(rate >= 100 * theirs, "  %.0f times Redmine's %.1f", rate / theirs, theirs));
        });
        double share = rates.get(Pages.LIST) / rates.get(Pages.EMPTIEST);
        Report.mark(share >= 0.5, "the list runs at %.2f of the emptiest page's rate", share);
    }

    /** A task is created every tenth of a second, so that little of what was read or rendered before can be used again. */
    private static double amidChanges(Server server, Data data, String name) {
        Wrk page = Pages.of(server, data).get(name);
        CompletableFuture<Double> rate = CompletableFuture.supplyAsync(() -> {
            page.run(WARMING_SECONDS / 2);
            return page.run(ROUNDS * ROUND_SECONDS).allGood().rate();
        });
        while (!rate.isDone()) {
            server.admin().task("Meanwhile", null);
            Report.pause(100);
        }
        return rate.join();
    }

    private void writing(Server server, double bareLoop) {
        Wrk.Result tasks = warmed(Writes.tasks(server));
        Report.mark(
                tasks.rate() >= 10 * redmineCreating.rate(),
                "creating tasks: %,.0f a second and none failed, %.1f times Redmine's %.1f, where %d of %d failed",
                tasks.rate(),
                tasks.rate() / redmineCreating.rate(),
                redmineCreating.rate(),
                redmineCreating.bad(),
                redmineCreating.good() + redmineCreating.bad());
        double transfers = warmed(Writes.transfers(server)).rate();
        Report.mark(
                transfers >= bareLoop / 2,
                "transfers: %,.0f a second, %.2f of a bare loop's %,.0f",
                transfers,
                transfers / bareLoop,
                bareLoop);
    }

    private static Wrk.Result warmed(Wrk load) {
        load.run(FIRST_WARMING_SECONDS + WARMING_SECONDS).allGood();
        return load.run(WRITE_SECONDS).allGood();
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
