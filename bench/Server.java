import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.awaitility.Awaitility;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Browser;
import org.crewbook.testing.Jar;

/** Crewbook on loopback, started by the production command. */
final class Server implements AutoCloseable {
    static final Path HOME = Path.of("target", "bench").toAbsolutePath();

    private static final Path INSTALLED = HOME.resolve("crewbook");

    static {
        // Its own handler would swallow the failure that ends a run.
        Awaitility.doNotCatchUncaughtExceptionsByDefault();
    }

    private final Jar jar;
    private final String url;
    private final double secondsToReady;
    private Api admin;

    /** The options come after those of production, and so win. */
    Server(Map<String, String> settings, String... options) {
        int port = Ports.free();
        Map<String, String> all = new HashMap<>(settings);
        all.putIfAbsent("SERVER_PORT", Integer.toString(port));
        long start = System.nanoTime();
        jar = launch(all, List.of(options), List.of());
        url = "http://127.0.0.1:" + all.get("SERVER_PORT");
        Ports.awaitOk(url + "/actuator/health", jar::isAlive, jar::output);
        Ports.awaitOk(url + "/login", jar::isAlive, jar::output);
        secondsToReady = Report.secondsSince(start);
    }

    static Map<String, String> on(Path dataFolder) {
        return Map.of("CREWBOOK_DATA", dataFolder.toString(), "CREWBOOK_BACKUP_KEEP", "0");
    }

    /** Runs one of the jar's commands, which must succeed. */
    static void command(Map<String, String> settings, String... arguments) throws InterruptedException {
        Jar jar = launch(settings, List.of(), List.of(arguments));
        Report.require(jar.exitStatus() == 0, arguments[0] + " succeeds: " + jar.output());
    }

    private static Jar launch(Map<String, String> settings, List<String> options, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of("@" + INSTALLED.resolve("jvm.options")));
        command.addAll(options);
        command.addAll(List.of("-jar", INSTALLED.resolve("crewbook.jar").toString()));
        command.addAll(arguments);
        Map<String, String> all = new HashMap<>(Jar.ADMIN);
        all.putAll(settings);
        return Jar.java(HOME, all, command);
    }

    Jar jar() {
        return jar;
    }

    String url() {
        return url;
    }

    double secondsToReady() {
        return secondsToReady;
    }

    Api admin() {
        if (admin == null) {
            admin = Api.at(url).signIn(App.ADMIN_EMAIL, App.PASSWORD);
        }
        return admin;
    }

    Browser browser() {
        return Browser.at(url).signIn(App.ADMIN_EMAIL, App.PASSWORD);
    }

    long residentMegabytes() {
        return megabytes("VmRSS");
    }

    /** The part of that which is files mapped into memory. The system can take it back. */
    long mappedMegabytes() {
        return megabytes("RssFile");
    }

    private long megabytes(String kind) {
        try {
            String status = Files.readString(Path.of("/proc", Long.toString(jar.pid()), "status"));
            return Long.parseLong(Report.found(kind + ":\\s+(\\d+)", status)) / 1024;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() {
        jar.close();
    }
}
