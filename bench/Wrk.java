import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.crewbook.testing.Browser;

/**
 * A load that {@code wrk} makes, with every reply checked.
 *
 * @param requests each a path and, after tabs, a body and a cookie
 * @param text what a good reply holds, at least so many times
 */
record Wrk(String url, Map<String, String> headers, List<String> requests, String text, int times) {
    static final int CONNECTIONS = 8;

    private static final int MOST_REQUESTS = 20_000;
    private static final Random RANDOM = new Random(1);

    /** Replies that were good, that were shed with 503 and Retry-After, and anything else, lost ones included. */
    record Result(long good, long shed, long bad, double seconds, double medianMillis, double worstHundredthMillis) {
        double rate() {
            return good / seconds;
        }

        Result allGood() {
            Report.require(good > 0 && shed + bad == 0, "every reply holds what it should: " + this);
            return this;
        }
    }

    /** Draws the address and the viewer of each request afresh, from the same seed on every run of the benchmark. */
    static Wrk browsing(List<Browser> viewers, List<String> paths, String text, int times) {
        List<String> requests = Stream.generate(() -> paths.get(RANDOM.nextInt(paths.size())) + "\t\t"
                        + viewers.get(RANDOM.nextInt(viewers.size())).headers().get("Cookie"))
                .limit(MOST_REQUESTS)
                .toList();
        return new Wrk(viewers.get(0).url(), Map.of("Accept", "text/html"), requests, text, times);
    }

    Result run(int seconds) {
        return run(seconds, CONNECTIONS);
    }

    Result run(int seconds, int connections) {
        try {
            // Each run starts somewhere else, so that it does not repeat the one before.
            List<String> inTurn = new ArrayList<>(requests);
            Collections.rotate(inTurn, RANDOM.nextInt(inTurn.size()));
            Path file = Files.write(Files.createTempFile(Server.HOME, "requests", ".txt"), inTurn);
            boolean posts = requests.get(0).contains("\t{");
            List<String> command = new ArrayList<>(List.of(
                    "wrk", "-t1", "-c" + connections, "-d" + seconds, "--timeout", "60", "-s", "bench/replies.lua"));
            headers.forEach((name, value) -> command.addAll(List.of("-H", name + ": " + value)));
            Stream.of(url, "--", posts ? 201 : 200, text, times, posts ? "POST" : "GET", file)
                    .forEach(argument -> command.add(argument.toString()));
            long[] counts = Arrays.stream(
                            Report.found("result (.*)", Shell.run(command)).split(" "))
                    .mapToLong(Long::parseLong)
                    .toArray();
            Files.delete(file);
            long bad = counts[0] - counts[1] - counts[2] + counts[3];
            return new Result(counts[1], counts[2], bad, counts[4] / 1e6, counts[5] / 1e3, counts[6] / 1e3);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
