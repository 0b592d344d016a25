package org.crewbook.platform.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.awaitility.Awaitility;
import org.crewbook.cli.RestoreCommand;
import org.crewbook.platform.database.DataFolder;
import org.crewbook.platform.database.Migrations;
import org.crewbook.platform.database.Pools;
import org.crewbook.platform.operator.IntegrityCheckService;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Folders;
import org.crewbook.testing.Race;
import org.crewbook.testing.TestClock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class BackupTest {
    private static final Path FIXTURES = Path.of("src/test/resources/backups");

    static Stream<Arguments> fixtures() throws IOException {
        try (Stream<Path> files = Files.list(FIXTURES)) {
            return files.filter(file -> file.toString().endsWith(".backup")).sorted().toList().stream()
                    .flatMap(file -> Stream.of(Database.values()).map(database -> Arguments.of(file, database)));
        }
    }

    /** It goes from each database into the other, and what is backed up from there is the same, row for row. */
    @ParameterizedTest
    @CsvSource({"H2, POSTGRESQL", "POSTGRESQL, H2"})
    void aBackupTakenUnderWriteLoadRestoresWholeAndCarriesOn(Database from, Database into) throws Exception {
        Api api = App.on(from).admin();
        String source = api.account("Source", null, "100000");
        String sink = api.account("Sink", null, "0");
        String task = api.task("With a file", null);
        String attachment = api.upload("/tasks/" + task + "/attachments", "notes.txt", "ü".repeat(200_000))
                .expect(201)
                .id();
        long deleted = Long.parseLong(api.task("Deleted", null));
        api.delete("/tasks/" + deleted).expect(204);
        AtomicBoolean taken = new AtomicBoolean();
        Path file = Folders.scratch().resolve("taken.backup");

        Files.write(
                file,
                Race.of(4, runner -> {
                            while (runner > 0 && !taken.get()) {
                                api.transfer(source, sink, "1").expect(201);
                            }
                            return runner > 0 ? null : downloadOnceBusy(api, sink, taken);
                        })
                        .get(0));
        List<String> settings = into.create();
        RestoreCommand.run(file, settings);

        assertThat(rowsIn(backupOf(settings))).isEqualTo(rowsIn(file));
        try (App restored = App.start(settings)) {
            Api there = api.movedTo(restored.url());
            restored.assertBooksBalance();
            assertThat(new BigDecimal(there.balance(source)).add(new BigDecimal(there.balance(sink))))
                    .isEqualByComparingTo("100000");
            assertThat(there.get("/tasks/" + task + "/attachments/" + attachment)
                            .body())
                    .isEqualTo("ü".repeat(200_000));
            assertThat(Long.parseLong(there.task("Next", null))).isGreaterThan(deleted);
            there.transfer(source, sink, "1").expect(201);
        }
        assertThatThrownBy(() -> RestoreCommand.run(file, settings)).hasMessageContaining("already holds data");
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void everyReleasesDataRestoresWithEveryRow(Path fixture, Database database) throws Exception {
        List<String> settings = database.create();

        RestoreCommand.run(fixture, settings);

        Map<String, List<String>> now = rowsIn(backupOf(settings));
        assertThat(rowsIn(fixture))
                .allSatisfy(
                        (table, rows) -> assertThat(now.get(table)).as(table).hasSameSizeAs(rows));
        String project = rowsOf(now, "project").stream()
                .filter(row -> row.contains("Repair café"))
                .findFirst()
                .orElseThrow();
        String id = project.substring(2, 38);
        assertThat(project).contains("OPEN");
        assertThat(rowsOf(now, "task"))
                .filteredOn(task -> task.contains(id))
                .isNotEmpty()
                .hasSameSizeAs(rowsOf(rowsIn(fixture), "task").stream()
                        .filter(task -> task.contains(id) || task.contains("\"Repair café\""))
                        .toList());
    }

    private static List<String> rowsOf(Map<String, List<String>> tables, String table) {
        return tables.entrySet().stream()
                .filter(entry -> entry.getKey().matches("(.*/)?" + table + "\\..*"))
                .findFirst()
                .orElseThrow()
                .getValue();
    }

    /** As an operator would upgrade: the new jar starts on the old file. */
    @Test
    void theFirstReleasesFileIsCopiedBeforeItIsMigratedAndNightsKeepTheLastFew() throws Exception {
        Path data = Folders.scratch();
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        try (DataFolder folder = DataFolder.claim(data);
                HikariDataSource pool = Pools.of(new DataSourceProperties(), Optional.of(folder));
                Connection connection = pool.getConnection();
                BackupFile backup = BackupFile.open(FIXTURES.resolve("schema-4.backup"), new BackupCipher(""))) {
            Migrations.upTo(pool, 4);
            Restore.load(backup, new Tables(connection), connection);
        }

        try (App app = App.start(List.of("--crewbook.data=" + data, "--crewbook.backup.keep=2"))) {
            assertThat(app.bean(IntegrityCheckService.class).run(List.of()).succeeded())
                    .isTrue();
            assertThat(app.count("store_order WHERE paid_at = created_at AND seller LIKE 'Tinker Yard%'"))
                    .isEqualTo(2);
            app.runJobs();
            assertThat(app.count("posting WHERE purpose = 'DUES'")).isPositive().isEqualTo(app.count("charge_payment"));
            assertThat(app.count("person WHERE name_folded = 'ipek yilmaz'")).isOne();
            String link = app.jdbc()
                    .sql("SELECT MIN(link) FROM charge WHERE status = 'IN_ARREARS'")
                    .query(String.class)
                    .single();
            assertThat(app.anonymous()
                            .outside("GET", "/pay/" + link, null)
                            .expect(200)
                            .body())
                    .contains("Membership", "25.00");
            for (int hours : List.of(36, 60, 84, 96)) {
                app.bean(TestClock.class)
                        .set(today.atStartOfDay(ZoneOffset.UTC).plusHours(hours).toInstant());
                app.bean(NightlyBackups.class).run();
            }
        }

        assertThat(data.resolve("backups").toFile().list())
                .hasSize(3)
                .contains("crewbook-" + today.plusDays(2) + ".backup", "crewbook-" + today.plusDays(3) + ".backup")
                .anyMatch(name -> name.startsWith("before-upgrade-from-4-"));
    }

    @Test
    void aTruncatedDamagedOrNewerFileIsRefusedBeforeAnythingIsMade() throws IOException {
        byte[] whole = Files.readAllBytes(FIXTURES.resolve("schema-4.backup"));
        byte[] damaged = whole.clone();
        damaged[whole.length / 2] ^= 1;
        Path data = Folders.scratch().resolve("data");
        Map<Path, String> files = Map.of(
                saved(Arrays.copyOf(whole, whole.length - 30)),
                "truncated",
                saved(damaged),
                "damaged",
                edited(Manifest.ENTRY, "\"schema\":4", "\"schema\":999"),
                "newer",
                edited(Manifest.ENTRY, "\"format\":1", "\"format\":2"),
                "newer");

        files.forEach((file, cause) -> assertThatThrownBy(
                        () -> RestoreCommand.run(file, List.of("--crewbook.data=" + data)))
                .hasMessageContaining(cause));

        assertThat(data).doesNotExist();
    }

    @ParameterizedTest
    @EnumSource(Database.class)
    void aLoadThatFailsPartWayLeavesTheDatabaseEmpty(Database database) throws Exception {
        List<String> settings = database.create();
        Path broken = edited("tables/transfer.jsonl", "\"COMPLETED\"", "null");

        assertThatThrownBy(() -> RestoreCommand.run(broken, settings)).hasMessageStartingWith("Nothing was restored");

        assertThat(RestoreCommand.run(FIXTURES.resolve("schema-4.backup"), settings)
                        .succeeded())
                .isTrue();
    }

    private static byte[] downloadOnceBusy(Api api, String sink, AtomicBoolean taken) {
        try {
            Awaitility.await().until(() -> !api.balance(sink).equals("0.00"));
            return api.download("/backup");
        } finally {
            taken.set(true);
        }
    }

    /** Without starting the app, whose jobs would change rows. */
    private static Path backupOf(List<String> settings) throws IOException, SQLException {
        String where = settings.get(0).split("=", 2)[1];
        Path file = Folders.scratch().resolve("again.backup");
        DataSource database = settings.size() == 1
                ? new DriverManagerDataSource("jdbc:h2:file:" + where + "/crewbook", "crewbook", "")
                : new DriverManagerDataSource(where, "postgres", "");
        new BackupWriter(database, Clock.systemUTC()).write(Files.newOutputStream(file));
        return file;
    }

    private static Map<String, List<String>> rowsIn(Path backup) throws IOException {
        Map<String, List<String>> tables = new TreeMap<>();
        entriesOf(backup)
                .forEach((name, text) -> tables.put(name, text.lines().sorted().toList()));
        tables.remove(Manifest.ENTRY);
        return tables;
    }

    private static Map<String, String> entriesOf(Path backup) throws IOException {
        Map<String, String> entries = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(backup))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }
        return entries;
    }

    private static Path edited(String name, String text, String replacement) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> entry :
                    entriesOf(FIXTURES.resolve("schema-4.backup")).entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write((entry.getKey().equals(name) ? entry.getValue().replace(text, replacement) : entry.getValue())
                        .getBytes(UTF_8));
            }
        }
        return saved(out.toByteArray());
    }

    private static Path saved(byte[] content) throws IOException {
        return Files.write(Folders.scratch().resolve("file.backup"), content);
    }
}
