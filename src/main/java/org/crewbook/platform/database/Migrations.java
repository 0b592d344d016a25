package org.crewbook.platform.database;

import java.io.IOException;
import java.nio.file.Files;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Clock;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.sql.DataSource;
import org.crewbook.platform.CannotStart;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationInfoService;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** Brings a database's tables up to date. */
public final class Migrations {
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

    private Migrations() {}

    /** They are numbered from 1, without gaps. */
    public static int latest() throws IOException {
        return new PathMatchingResourcePatternResolver().getResources("classpath:db/migration/V*.sql").length;
    }

    public static void upTo(DataSource database, int version) {
        Flyway.configure()
                .dataSource(database)
                .placeholders(placeholdersFor(database))
                .target(Integer.toString(version))
                .load()
                .migrate();
    }

    /** What the two databases spell differently. */
    static Map<String, String> placeholdersFor(DataSource database) {
        try (Connection connection = connect(database)) {
            boolean h2 = connection.getMetaData().getURL().startsWith("jdbc:h2:");
            return Map.of(
                    "randomUuid",
                    h2 ? "RANDOM_UUID()" : "gen_random_uuid()",
                    // H2 indexes every foreign key by itself.
                    "unlessH2",
                    h2 ? "--" : "",
                    "digestOfSessionId",
                    h2 ? "session_id" : "LEFT(ENCODE(SHA256(CONVERT_TO(session_id, 'UTF8')), 'hex'), 36)");
        } catch (SQLException failure) {
            throw new CannotStart("The database cannot be opened: " + failure.getMessage(), failure);
        }
    }

    /** The first use of a database is to migrate it, so this is where a wrong address or password shows. */
    public static Connection connect(DataSource database) {
        try {
            return database.getConnection();
        } catch (SQLException | RuntimeException failure) {
            throw new CannotStart(
                    "The database cannot be opened: "
                            + String.valueOf(failure.getMessage())
                                    .lines()
                                    .findFirst()
                                    .orElse(""),
                    failure);
        }
    }

    /** H2 cannot roll a change of tables back, so its file is copied before one. */
    static void run(Flyway flyway, DataSource database, Optional<DataFolder> folder, Clock clock) {
        try (Connection connection = connect(database)) {
            Optional<MigrationInfo> from = folder.map(held -> flyway.info())
                    .filter(info -> info.pending().length > 0)
                    .map(MigrationInfoService::current)
                    .filter(current -> !current.getState().isFailed());
            if (from.isPresent()) {
                try (PreparedStatement copy = connection.prepareStatement("BACKUP TO ?")) {
                    copy.setString(
                            1,
                            Files.createDirectories(folder.orElseThrow().backups())
                                    .resolve("before-upgrade-from-" + from.get().getVersion() + "-"
                                            + STAMP.format(clock.instant()) + ".zip")
                                    .toString());
                    copy.execute();
                }
            }
        } catch (SQLException | IOException failure) {
            throw new CannotStart(
                    "The database needs upgrading, but no copy of it could be kept first. Is the disk full? " + failure,
                    failure);
        }
        Flyway.configure()
                .configuration(flyway.getConfiguration())
                .placeholders(placeholdersFor(database))
                .load()
                .migrate();
    }
}
