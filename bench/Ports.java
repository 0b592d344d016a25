import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.awaitility.Awaitility;

/** Loopback ports for the servers that a run starts. */
final class Ports {
    private Ports() {}

    static int free() {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static void awaitOk(String url, BooleanSupplier alive, Supplier<String> log) {
        Awaitility.await()
                .pollInterval(Duration.ofMillis(40))
                .atMost(Duration.ofMinutes(5))
                .until(() -> !alive.getAsBoolean() || isOk(url));
        Report.require(alive.getAsBoolean(), "the server starts: " + log.get());
    }

    private static boolean isOk(String url) {
        try {
            return ((HttpURLConnection) URI.create(url).toURL().openConnection()).getResponseCode() == 200;
        } catch (IOException notYet) {
            return false;
        }
    }
}
