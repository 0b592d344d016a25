import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.crewbook.testing.Api;
import org.crewbook.testing.Folders;
import org.crewbook.testing.Jar;

/** Floods a costly page from a thousand connections, and then stops the jar in the middle of its work. */
final class OverloadRun {
    private static final int SECONDS = 30;
    private static final int ROUNDS = 4;
    private static final int CONNECTIONS = 1000;
    private static final int MOST_GROWTH_MEGABYTES = 450;

    private OverloadRun() {}

    public static void main(String[] arguments) throws IOException {
        overload();
        stopping();
    }

    private static void overload() throws IOException {
        try (Server server = new Server(Server.on(Data.FULL.copy()))) {
            Wrk searches = Pages.of(server, Data.FULL).get(Pages.ANY_SEARCH);
            searches.run(40).allGood();
            double capacity = searches.run(10).allGood().rate();
            Report.print(
                    "%.0f searches a second can be served; resident memory is %d MB",
                    capacity, server.residentMegabytes());
            long before = server.residentMegabytes();
            for (int round = 0; round < ROUNDS; round++) {
                Wrk.Result flood = searches.run(SECONDS, CONNECTIONS);
                requireShed(flood);
                Report.require(
                        server.residentMegabytes() <= before + MOST_GROWTH_MEGABYTES,
                        "memory stays bounded: " + server.residentMegabytes());
                Report.mark(
                        flood.rate() >= 0.8 * capacity,
                        "%.0f a second served and %.0f turned away with Retry-After; %d MB",
                        flood.rate(),
                        flood.shed() / flood.seconds(),
                        server.residentMegabytes());
            }
            Report.pause(10_000);
            Report.print(
                    "Afterwards: %.0f a second; %d MB",
                    searches.run(10).allGood().rate(), server.residentMegabytes());
            Wrk refused = new Wrk(server.url(), Map.of(), searches.requests(), searches.text(), searches.times());
            Report.requireCaught("replies that are neither the page nor 503", () -> requireShed(refused.run(1)));
        }
    }

    private static void requireShed(Wrk.Result result) {
        Report.require(
                result.bad() == 0 && result.good() > 0 && result.shed() > 0,
                "each reply is the page or is shed: " + result);
    }

    private static void stopping() {
        requireFinished(Jar::close);
        Report.print("SIGTERM: the import in hand was finished, answered and kept");
        Report.requireCaught("SIGKILL in its place", () -> requireFinished(Jar::kill));
    }

    private static void requireFinished(Consumer<Jar> stop) {
        Map<String, String> settings = Server.on(Folders.scratch());
        byte[] file = ("Title\n" + "In hand\n".repeat(20_000)).getBytes(UTF_8);
        try (Server server = new Server(settings)) {
            Api api = server.admin();
            CompletableFuture<Integer> status = CompletableFuture.supplyAsync(
                            () -> api.upload("/imports/tasks", file).status())
                    .exceptionally(cutOff -> 0);
            Report.pause(1500);
            if (status.isDone()) {
                throw new IllegalStateException("The import ended before the signal");
            }
            stop.accept(server.jar());
            Report.require(status.join() == 201, "the request in hand is answered");
        }
        try (Server again = new Server(settings)) {
            Report.require("20000".equals(again.admin().get("/tasks").text("/total")), "its tasks are there");
        }
    }
}
