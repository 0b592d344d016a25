package org.crewbook.platform.backup;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.crewbook.platform.CannotStart;
import org.crewbook.platform.database.Migrations;
import tools.jackson.core.JsonParser;

/**
 * Loads a backup into an empty database. It builds the tables as they were when the backup was taken, loads them in one
 * transaction, and then runs the later migrations. So an old backup takes the very path that an old database does.
 */
public final class Restore {
    private Restore() {}

    /** The database is not opened until the file has been found whole. Returns when the backup was taken. */
    public static String run(Path path, BackupCipher cipher, Supplier<DataSource> target)
            throws IOException, SQLException {
        try (BackupFile backup = BackupFile.open(path, cipher)) {
            DataSource database = target.get();
            try (Connection connection = Migrations.connect(database)) {
                Tables tables = new Tables(connection);
                if (tables.holdData()) {
                    throw new CannotStart(
                            "The database already holds data, so nothing was restored. Point CREWBOOK_DATA or SPRING_DATASOURCE_URL at an empty one.");
                }
                tables.dropAll();
                try {
                    Migrations.upTo(database, backup.manifest().schema());
                    load(backup, tables, connection);
                    Migrations.upTo(database, Migrations.latest());
                    try (Statement statistics = connection.createStatement()) {
                        statistics.execute("ANALYZE");
                    }
                } catch (SQLException | RuntimeException failure) {
                    tables.dropAll();
                    throw new CannotStart(
                            "Nothing was restored: "
                                    + String.valueOf(failure.getMessage())
                                            .lines()
                                            .findFirst()
                                            .orElse(""),
                            failure);
                }
            }
            return backup.manifest().createdAt();
        }
    }

    static void load(BackupFile backup, Tables tables, Connection connection) throws SQLException, IOException {
        List<Table> inOrder = tables.toKeep();
        Map<String, Manifest.Contents> contents = backup.manifest().tables();
        if (!inOrder.stream()
                .collect(Collectors.toMap(Table::name, Table::columnNames))
                .equals(contents.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, entry -> entry.getValue().columns())))) {
            throw new SQLException("the backup's tables are not those of its release");
        }
        // On H2 this DDL would commit the transaction, so it comes first.
        inOrder.forEach(table -> table.columns().stream()
                .filter(Table.Column::identity)
                .forEach(column -> tables.restartIdentity(
                        table,
                        column,
                        requireNonNull(requireNonNull(contents.get(table.name()))
                                .nextNumbers()
                                .get(column.name())))));
        connection.setAutoCommit(false);
        try (Statement statement = connection.createStatement()) {
            // Migrations put in a few rows of their own, such as the first categories.
            for (int index = inOrder.size() - 1; index >= 0; index--) {
                statement.executeUpdate("DELETE FROM " + inOrder.get(index).name());
            }
            for (Table table : inOrder) {
                try (JsonParser rows = backup.rowsOf(table.name())) {
                    if (new TableLoader(connection, table).load(rows)
                            != requireNonNull(contents.get(table.name())).rows()) {
                        throw new SQLException("rows of " + table.name() + " are missing");
                    }
                }
            }
            connection.commit();
        } finally {
            connection.rollback();
            connection.setAutoCommit(true);
        }
    }
}
