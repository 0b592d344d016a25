package org.crewbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Jar;
import org.crewbook.testing.ProductionInstall;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

/** Whatever starts Spring is tried on the production install. The other commands run in this process, which is quicker. */
@ExtendWith(OutputCaptureExtension.class)
class CommandsIT {

    private static Path folder;

    private CapturedOutput output;

    @BeforeEach
    void capture(CapturedOutput captured) {
        output = captured;
    }

    @BeforeAll
    static void install() throws IOException {
        folder = Jar.install();
    }

    @Test
    void helpAndVersionAnswerWithoutMakingAnyData() throws Exception {
        assertThat(printedBy(0, "data", "--help")).contains("serve", "demo", "reset-password");
        assertThat(outputOf(0, Map.of(), "--version")).matches("Crewbook \\d+\\.\\d+\\.\\d+\\n");
        assertThat(printedBy(2, "data", "sevre")).contains("sevre");
        assertThat(printedBy(1, "data", "reset-password", App.ADMIN_EMAIL))
                .hasLineCount(1)
                .startsWith("There is no Crewbook data in");
        assertThat(folder.resolve("data")).doesNotExist();
    }

    @Test
    void aPortInUseIsOneLine() throws Exception {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String port = Integer.toString(taken.getLocalPort());

            assertThat(outputOf(1, Map.of("SERVER_PORT", port)))
                    .hasLineCount(1)
                    .startsWith("Port " + port + " is already in use.");
        }
    }

    @Test
    void aWeakFirstPasswordIsOneLine() throws Exception {
        assertThat(outputOf(
                        1,
                        Map.of("CREWBOOK_DATA", "weak"),
                        "serve",
                        "--crewbook.admin.email=" + App.ADMIN_EMAIL,
                        "--crewbook.admin.password=admin"))
                .hasLineCount(1)
                .contains("CREWBOOK_ADMIN_PASSWORD", "too weak");
    }

    @Test
    void aLockedFolderIsOneLineYetCommandsWorkWhetherItRunsOrNot() throws Exception {
        Map<String, String> settings = Map.of(
                "CREWBOOK_DATA",
                "own data",
                "CREWBOOK_ADMIN_EMAIL",
                App.ADMIN_EMAIL,
                "CREWBOOK_ADMIN_PASSWORD",
                "a ${strange} password");
        String backup = folder.resolve("taken.backup").toString();
        try (Jar server = ProductionInstall.start(folder, settings)) {
            Api.at(server.url()).signIn(App.ADMIN_EMAIL, "a ${strange} password");
            assertThat(outputOf(1, settings, "serve")).hasLineCount(1).contains("is in use by another Crewbook");
            assertThat(printedBy(1, "own data", "reset-password", "nobody@example.org"))
                    .startsWith("No active person");
            assertThat(outputOf(0, settings, "check")).isEqualTo("The books and the task limit hold.\n");

            useOnce(
                    server.url(),
                    printedBy(0, "own data", "reset-password", App.ADMIN_EMAIL),
                    "the first new password");
            assertThat(printedBy(0, "own data", "backup", backup)).startsWith("The backup is in");
            assertThat(printedBy(
                            1,
                            "own data",
                            "backup",
                            folder.resolve("crewbook.jar").toString()))
                    .contains("is not a backup");
        }

        assertThat(printedBy(1, "own data", "restore", backup)).hasLineCount(1).contains("already holds data");
        assertThat(printedBy(0, "moved", "restore", backup)).hasLineCount(1).contains("is restored");
        Map<String, String> moved = Map.of("CREWBOOK_DATA", "moved");
        String printed = outputOf(0, moved, "reset-password", App.ADMIN_EMAIL);
        try (Jar server = ProductionInstall.start(folder, moved)) {
            useOnce(server.url(), printed, "the second new password");
        }
    }

    private static void useOnce(String url, String printed, String password) {
        assertThat(printed).hasLineCount(1);
        String link = printed.substring(printed.indexOf("/reset-password/")).strip();
        try (Visitor visitor = new Visitor(url)) {
            assertThat(visitor.open(link).type("password", password).submit().notice())
                    .isEqualTo("Your password was changed.");
            assertThat(visitor.open(link).status()).isEqualTo(404);
        }
        Api.at(url).signIn(App.ADMIN_EMAIL, password);
    }

    private static String outputOf(int exitStatus, Map<String, String> settings, String... arguments) throws Exception {
        try (Jar jar = ProductionInstall.run(folder, settings, List.of(), arguments)) {
            assertThat(jar.exitStatus()).as(jar.output()).isEqualTo(exitStatus);
            return jar.output();
        }
    }

    private String printedBy(int exitStatus, String dataFolder, String... command) {
        int before = output.length();
        String[] arguments = Stream.concat(
                        Stream.of(command), Stream.of("--crewbook.data=" + folder.resolve(dataFolder)))
                .toArray(String[]::new);
        int status = Main.execute(arguments);
        String printed = output.getAll().substring(before).replace("\r\n", "\n");
        assertThat(status).as(printed).isEqualTo(exitStatus);
        return printed;
    }
}
