import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A load that {@code wrk} makes, with every reply checked.
 *
 * @param requests each a path and, after a tab, a body
 * @param text what a good reply holds, at least so many times
 */
record Wrk(String url, Map<String, String> headers, List<String> requests, String text, int times) {
    static final int CONNECTIONS = 8;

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

    Result run(int seconds) {
        return run(seconds, CONNECTIONS);
    }

    Result run(int seconds, int connections) {
        try {
            Path file = Files.write(Files.createTempFile(Server.HOME, "requests", ".txt"), requests);
            boolean posts = requests.get(0).contains("\t");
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
