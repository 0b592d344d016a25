package org.crewbook.platform.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Folders;
import org.crewbook.testing.TestClock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NightlyBackupsTest {
    private static final String PASSPHRASE = "a long passphrase with ü";

    @ParameterizedTest
    @EnumSource(Database.class)
    void eachIsEncryptedCopiedAndProvedAndAFailureShowsOnHome(Database database) throws IOException, SQLException {
        Path second = Folders.scratch().resolve("disk");
        try (App app = App.withAdmin(
                database,
                "--crewbook.backup.passphrase=" + PASSPHRASE,
                "--crewbook.backup.copy-to=" + second,
                "--crewbook.backup.keep=1")) {
            app.admin().account("Fund", null, "10");
            app.anonymous()
                    .with(
                            "Authorization",
                            "Bearer "
                                    + app.anonymous()
                                            .post(
                                                    "/tokens",
                                                    "email",
                                                    App.ADMIN_EMAIL,
                                                    "password",
                                                    App.PASSWORD,
                                                    "readOnly",
                                                    true)
                                            .text("/token"))
                    .get("/backup")
                    .expect(200);
            night(app, 1);
            assertThat(app.admin().get("/home").body()).as("with no disk").contains("The nightly backup is failing");

            Files.createDirectory(second);
            night(app, 1);
            assertThat(app.admin().get("/home").body()).doesNotContain("failing");
            Path copy = second.resolve("crewbook-2040-01-01.backup");
            assertOpensOnlyWithItsPassphrase(copy);

            app.jdbc().sql("UPDATE account SET balance = balance + 1").update();
            night(app, 2);
            assertThat(app.bean(BackupStatus.class).last().orElseThrow().failure())
                    .contains("Fund");
            assertThat(copy).as("the last sound one").exists();

            app.jdbc().sql("UPDATE account SET balance = balance - 1").update();
            assertThat(app.bean(TrialRestore.class)
                            .faultIn(second.resolve("crewbook-2040-01-02.backup"), Optional.empty()))
                    .as("the file is checked, not the live data")
                    .isPresent();
            night(app, 3);
            assertThat(second.toFile().list()).containsExactly("crewbook-2040-01-03.backup");
        }
    }

    @Test
    void oneThatNeverFinishesShowsOnHome() {
        try (App app = App.empty(Database.H2)) {
            TestClock clock = app.bean(TestClock.class);
            app.bean(BackupStatus.class).begin();
            assertThat(app.admin().get("/home").body()).doesNotContain("failing");

            clock.set(clock.instant().plus(Duration.ofMinutes(31)));
            app.bean(BackupStatus.class).begin();
            assertThat(app.admin().get("/home").body()).contains("The nightly backup is failing");
        }
    }

    private static void assertOpensOnlyWithItsPassphrase(Path backup) throws IOException {
        try (BackupFile opened = BackupFile.open(backup, new BackupCipher(PASSPHRASE))) {
            assertThat(opened.manifest().tables().get("person").rows()).isOne();
        }
        assertThatThrownBy(() -> BackupFile.open(backup, new BackupCipher("")))
                .hasMessageContaining("CREWBOOK_BACKUP_PASSPHRASE");
        assertThatThrownBy(() -> BackupFile.open(backup, new BackupCipher("another")))
                .hasMessageContaining("another passphrase");
        byte[] damaged = Files.readAllBytes(backup);
        damaged[damaged.length - 5] ^= 1;
        Path changed = Files.write(Folders.scratch().resolve("changed"), damaged);
        assertThatThrownBy(() -> BackupFile.open(changed, new BackupCipher(PASSPHRASE)))
                .hasMessageContaining("damaged");
    }

    private static void night(App app, int day) {
        app.bean(TestClock.class).set(Instant.parse("2040-01-0" + day + "T12:00:00Z"));
        app.bean(NightlyBackups.class).run();
    }
}
