import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A day's {@link Mix} on the full data: on H2, and then on PostgreSQL. Arguments are options for the server's JVM. */
final class MixBench {
    private static final int WARMING_SECONDS = 60;
    private static final int SECONDS = 30;
    private static final int MOST_MILLIS = 100;
    private static final int MOST_MEGABYTES = 400;

    private MixBench() {}

    public static void main(String[] options) throws IOException, InterruptedException {
        measure("H2", Server.on(Data.FULL.copy()), options);
        try (Postgres postgres = new Postgres()) {
            Data.FULL.loadInto(postgres);
            measure("PostgreSQL", postgres.settings(), options);
        }
    }

    private static void measure(String database, Map<String, String> settings, String... options) {
        try (Server server = new Server(settings, options)) {
            Mix mix = new Mix(server, Data.FULL);
            mix.run(WARMING_SECONDS, 1);
            List<Mix.Reply> replies = mix.run(SECONDS, Wrk.CONNECTIONS);
            double[] millis = replies.stream().mapToDouble(Mix.Reply::millis).toArray();
            replies.stream()
                    .collect(Collectors.groupingBy(Mix.Reply::kind, TreeMap::new, Collectors.toList()))
                    .forEach((kind, some) -> Report.print(
                            "%s: median %.0f ms, slowest %.0f",
                            kind,
                            some.get(some.size() / 2).millis(),
                            some.get(some.size() - 1).millis()));
            double slowest = millis[millis.length * 99 / 100];
            Report.mark(
                    slowest <= MOST_MILLIS,
                    "%s: %,d requests a second, median %.0f ms, 99 in 100 within %.0f ms",
                    database,
                    millis.length / SECONDS,
                    millis[millis.length / 2],
                    slowest);
            Report.mark(
                    server.residentMegabytes() <= MOST_MEGABYTES,
                    "%s: ready in %.1f s; %d MB resident, of which %d is mapped files",
                    database,
                    server.secondsToReady(),
                    server.residentMegabytes(),
                    server.mappedMegabytes());
            Report.require(
                    server.admin().get("/check").json().required("faults").isEmpty(), "the books balance");
        }
    }
}
