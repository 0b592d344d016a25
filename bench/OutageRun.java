import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.crewbook.testing.Api;
import org.crewbook.testing.Browser;
import org.crewbook.testing.Folders;
import org.crewbook.testing.Traffic;

/**
 * Takes the disk, PostgreSQL and the mail server away in turn, and gives each back. The small disk is a tmpfs, so this must
 * be run by someone who may mount one. Arguments choose among {@code disk}, {@code postgres} and {@code mail}.
 */
final class OutageRun {
    private static final int MEGABYTE = 1024 * 1024;
    private static final int CHANGES = 200;

    private OutageRun() {}

    public static void main(String[] arguments) {
        Map<String, Runnable> runs =
                Map.of("disk", OutageRun::disk, "postgres", OutageRun::postgres, "mail", OutageRun::mail);
        (arguments.length == 0 ? List.of("disk", "postgres", "mail") : List.of(arguments))
                .forEach(name -> runs.get(name).run());
    }

    private static void disk() {
        Path disk = Folders.scratch();
        Shell.run("mount", "-t", "tmpfs", "-o", "size=1g", "tmpfs", disk);
        try {
            Map<String, String> settings = Server.on(disk.resolve("data"));
            Traffic traffic;
            try (Server server = new Server(settings)) {
                Api api = server.admin();
                traffic = new Traffic(api);
                Path ballast = disk.resolve("ballast");
                through("A full disk", traffic, api, () -> {
                    fill(ballast, 0);
                    Report.pause(5000);
                    api.get("/tasks").expect(200);
                    Shell.run("rm", ballast);
                });

                byte[] file = longTasks();
                through("An import that fills the disk, with no room made", traffic, api, () -> {
                    fill(ballast, 50 * MEGABYTE);
                    api.upload("/imports/tasks", file).expect(503, "SERVER.DISK_FULL");
                });
            }
            try (Server again = new Server(settings)) {
                traffic.verify(again.admin());
                requireCheckerWorks(traffic, again.admin());
            }
        } finally {
            Shell.run("umount", disk);
        }
    }

    private static void postgres() {
        try (Postgres postgres = new Postgres();
                Server server = new Server(postgres.settings())) {
            Api api = server.admin();
            Browser browser = server.browser();
            Traffic traffic = new Traffic(api);
            through("PostgreSQL stopped for 12 s", traffic, api, () -> {
                postgres.close();
                long stopped = System.nanoTime();
                browser.get("/tasks").expect(503);
                Report.pause(Math.max(0, 12_000 - (int) (1000 * Report.secondsSince(stopped))));
                postgres.start();
            });
            browser.get("/tasks").expect(200);
            requireCheckerWorks(traffic, api);
        }
    }

    private static void mail() {
        try (Smtp smtp = new Smtp();
                Server server = new Server(smtp.addTo(Server.on(Folders.scratch())))) {
            Api api = server.admin();
            List<String> titles = IntStream.range(0, 10).mapToObj(Data::word).toList();
            titles.forEach(title -> Smtp.causeMail(api, title));
            Awaitility.await()
                    .atMost(Duration.ofMinutes(1))
                    .until(() -> api.get("/outbox").text("/items/0/lastError") != null);
            String error = api.get("/outbox").text("/items/0/lastError");
            smtp.start();
            long back = System.nanoTime();
            smtp.requireOneEach(titles);
            Report.print(
                    "The mail server down: the outbox said \"%s\"; each of 10 mails came once, within %.0f s",
                    error, Report.secondsSince(back));
            Smtp.causeMail(api, titles.get(0));
            Report.requireCaught("a second mail", () -> smtp.requireOneEach(titles));
        }
    }

    /** The outage begins and ends under traffic, which must then go on by itself. */
    private static void through(String what, Traffic traffic, Api api, Runnable outage) {
        traffic.during(List.of(api), () -> {
            traffic.await(CHANGES);
            outage.run();
            long over = System.nanoTime();
            traffic.await(1);
            Report.print("%s: changes were taken again %.1f s after it ended", what, Report.secondsSince(over));
            traffic.await(CHANGES);
        });
        traffic.verify(api);
        Report.require(
                !traffic.outages().isEmpty()
                        && Set.of("SERVER.DISK_FULL", "SERVER.UNAVAILABLE")
                                .containsAll(traffic.outages().keySet()),
                "every refusal names the cause: " + traffic.outages());
        Report.print("  %,d changes, each there once; refusals: %s", traffic.acknowledged(), traffic.outages());
    }

    private static void requireCheckerWorks(Traffic traffic, Api api) {
        traffic.plantDouble(api);
        Report.requireCaught("a transfer made twice", () -> traffic.verify(api));
    }

    /** Takes all the room but so many bytes. */
    private static void fill(Path ballast, int left) {
        try (OutputStream out = Files.newOutputStream(ballast)) {
            while (ballast.toFile().getUsableSpace() > left) {
                out.write(new byte[4096]);
            }
        } catch (IOException failure) {
            Report.require(failure.getMessage().contains("No space"), "the disk can be filled: " + failure);
        }
    }

    private static byte[] longTasks() {
        Random random = new Random(1);
        return IntStream.range(0, 10_000)
                .mapToObj(row -> "Long,"
                        + random.longs(300)
                                .mapToObj(noise -> Long.toString(noise & Long.MAX_VALUE, Character.MAX_RADIX))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("\n", "Title,Description\n", "\n"))
                .getBytes(UTF_8);
    }
}
