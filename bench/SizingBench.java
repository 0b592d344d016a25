import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One instance on PostgreSQL, with the full data and people added up to 100,000. Both share this machine's cores with wrk. */
final class SizingBench {
    private static final int PEOPLE = 100_000;
    private static final int PER_FILE = 9000;
    private static final int SECONDS = 5;

    private SizingBench() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (Postgres postgres = new Postgres()) {
            Data.FULL.loadInto(postgres);
            Report.print("The full data takes %s", sizeOf(postgres));
            try (Server server = new Server(postgres.settings())) {
                Map<String, Wrk> pages = Pages.of(server, Data.FULL);
                Map<String, Wrk> writes =
                        Map.of("creating tasks", Writes.tasks(server), "making transfers", Writes.transfers(server));
                Pages.warm(pages, SECONDS);
                Map<String, Double> few = ListsBench.ratesOf(pages, server);
                for (int first = Data.FULL.people(); first < PEOPLE; first += PER_FILE) {
                    server.admin().upload("/imports/people", sheet(first)).expect(201);
                }
                postgres.jdbc().sql("VACUUM ANALYZE").update();
                Report.print(
                        "With %s people it takes %s",
                        server.admin().get("/people").text("/total"), sizeOf(postgres));
                ListsBench.ratesOf(pages, server)
                        .forEach((name, rate) -> Report.mark(
                                rate >= few.get(name) / 2,
                                "%s: %,.0f a second, and %,.0f with 1,000 people",
                                name,
                                rate,
                                few.get(name)));
                writes.forEach((name, load) -> {
                    load.run(2 * SECONDS, 2).allGood();
                    Wrk.Result result = load.run(SECONDS).allGood();
                    Report.print("%s: %,.0f a second, median %.0f ms", name, result.rate(), result.medianMillis());
                });
                Report.print(
                        "Start to ready: %.1f s. Resident memory: %d MB",
                        server.secondsToReady(), server.residentMegabytes());
            }
        }
    }

    private static byte[] sheet(int first) {
        return IntStream.range(first, first + PER_FILE)
                .mapToObj("Newcomer %1$d,newcomer%1$d@example.org\n"::formatted)
                .collect(Collectors.joining("", "Name,Email\n", ""))
                .getBytes(UTF_8);
    }

    private static String sizeOf(Postgres postgres) {
        return postgres.jdbc()
                .sql("SELECT pg_size_pretty(pg_database_size(current_database()))")
                .query(String.class)
                .single();
    }
}
