package org.crewbook.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crewbook.platform.operator.OperatorCommand;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The way in. Help and the version are answered here, without starting Spring. */
@Command(
        name = "crewbook",
        description = "Tasks, people and money for small organisations. With no command, it serves.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        footerHeading = "%nSettings, as environment variables or as flags such as --server.port=9000:%n",
        footer = {
            "  SERVER_PORT, SERVER_ADDRESS   where to listen (8080, 127.0.0.1)",
            "  CREWBOOK_DATA                 the data folder (./data)",
            "  CREWBOOK_BASE_URL             the address that links use",
            "  SPRING_DATASOURCE_URL         a PostgreSQL URL, in place of the data folder"
        })
public final class Main implements Callable<Integer> {

    /** The app is serving, so the process must stay. */
    private static final int RUNNING = -1;

    private static final Pattern SETTING = Pattern.compile("--[a-z]+\\.[^=]+=.*", Pattern.DOTALL);

    private final List<String> settings;
    private final Launcher launcher;

    private Main(List<String> settings) {
        this.settings = settings;
        this.launcher = new Launcher(settings);
    }

    public static void main(String[] arguments) {
        int status = execute(arguments);
        if (status != RUNNING) {
            System.exit(status);
        }
    }

    /** Returns the exit status. */
    static int execute(String... arguments) {
        Map<Boolean, List<String>> isSetting =
                Arrays.stream(arguments).collect(Collectors.partitioningBy(SETTING.asMatchPredicate()));
        return new CommandLine(new Main(isSetting.getOrDefault(true, List.of())))
                .setExecutionExceptionHandler((failure, command, parsed) -> StartupFailures.report(failure))
                .execute(isSetting.getOrDefault(false, List.of()).toArray(String[]::new));
    }

    @Override
    public Integer call() {
        return serve();
    }

    @Command(description = "Runs the app.")
    int serve() {
        launcher.serve();
        return RUNNING;
    }

    @Command(description = "Runs the app on throwaway, invented data, and prints how to sign in.")
    int demo() throws IOException {
        launcher.demo();
        return RUNNING;
    }

    @Command(hidden = true, description = "Starts on throwaway data and stops, for deploy/install.")
    int rehearse() throws IOException {
        launcher.rehearse();
        return 0;
    }

    @Command(name = "reset-password", description = "Prints a one-time link at which a person sets a new password.")
    int resetPassword(@Parameters(paramLabel = "EMAIL", description = "The address they sign in with.") String email)
            throws IOException, InterruptedException {
        return print(launcher.run("reset-password", List.of(email)));
    }

    @Command(name = "reset-two-step", description = "Turns two-step sign-in off for someone who has lost their codes.")
    int resetTwoStep(@Parameters(paramLabel = "EMAIL") String email) throws IOException, InterruptedException {
        return print(launcher.run("reset-two-step", List.of(email)));
    }

    @Command(description = "Verifies the books and the task limit. Exits with 0 if they hold.")
    int check() throws IOException, InterruptedException {
        return print(launcher.run("check", List.of()));
    }

    @Command(description = "Writes everything to one file. The app may be running.")
    int backup(@Parameters(paramLabel = "FILE") Path file) throws IOException, InterruptedException {
        return print(launcher.run("backup", List.of(file.toAbsolutePath().toString())));
    }

    @Command(description = "Loads a backup into an empty database, H2 or PostgreSQL.")
    int restore(@Parameters(paramLabel = "FILE") Path file) throws IOException, SQLException {
        return print(RestoreCommand.run(file, settings));
    }

    private static int print(OperatorCommand.Report report) {
        (report.succeeded() ? System.out : System.err).println(report.text());
        return report.succeeded() ? 0 : 1;
    }

    static final class Version implements CommandLine.IVersionProvider {

        @Override
        public String[] getVersion() throws IOException {
            return new String[] {
                "Crewbook "
                        + PropertiesLoaderUtils.loadAllProperties("application.properties")
                                .getProperty("spring.application.version")
            };
        }
    }
}
