import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crewbook.testing.Folders;

/** One instance on PostgreSQL, with the full data and people added up to 100,000. Both share this machine's cores with wrk. */
final class SizingBench {
    private static final int PEOPLE = 100_000;
    private static final int PER_FILE = 9000;
    private static final int SECONDS = 5;

    private SizingBench() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path backup = Folders.scratch().resolve("full.backup");
        Server.command(Server.on(Data.FULL.copy()), "backup", backup.toString());
        try (Postgres postgres = new Postgres()) {
            Server.command(postgres.settings(), "restore", backup.toString());
            postgres.jdbc().sql("ANALYZE").update();
            Report.print("The full data takes %s", sizeOf(postgres));
            try (Server server = new Server(postgres.settings())) {
                Map<String, Wrk> loads = new LinkedHashMap<>(Pages.of(server, Data.FULL));
                loads.put("creating tasks", Writes.tasks(server));
                loads.put("transfers", Writes.transfers(server));
                for (int first = Data.FULL.people(); first < PEOPLE; first += PER_FILE) {
                    server.admin().upload("/imports/people", sheet(first)).expect(201);
                }
                postgres.jdbc().sql("VACUUM ANALYZE").update();
                Report.print(
                        "With %s people it takes %s",
                        server.admin().get("/people").text("/total"), sizeOf(postgres));
                loads.forEach((name, load) -> {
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
