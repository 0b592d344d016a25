package org.crewbook.platform.backup;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.crewbook.platform.database.Snapshot;
import org.crewbook.platform.database.h2.H2File;
import org.springframework.jdbc.datasource.DataSourceUtils;
import org.springframework.stereotype.Component;
import org.springframework.util.StreamUtils;
import tools.jackson.core.JsonGenerator;

/** Writes every row, from one moment, while writers carry on. Rows pass through; no table is ever in memory. */
@Component
public class BackupWriter {
    private static final int ROWS_AT_A_TIME = 200;
    private static final int FILE_PARTS_AT_A_TIME = 16;

    private final DataSource database;
    private final Clock clock;

    public BackupWriter(DataSource database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    @Snapshot
    public void write(OutputStream out) throws IOException, SQLException {
        Connection connection = DataSourceUtils.getConnection(database);
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out))) {
            H2File.readLazily(connection, true);
            Tables tables = new Tables(connection);
            int schema = tables.schemaVersion();
            Map<String, Manifest.Contents> contents = new LinkedHashMap<>();
            zip.setLevel(Deflater.BEST_SPEED);
            for (Table table : tables.toKeep()) {
                zip.putNextEntry(new ZipEntry(Manifest.entryOf(table.name())));
                contents.put(
                        table.name(),
                        new Manifest.Contents(
                                table.columnNames(), writeRows(connection, table, zip), nextNumbers(tables, table)));
            }
            zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
            zip.write(Manifest.JSON.writeValueAsBytes(
                    new Manifest(Manifest.FORMAT, schema, clock.instant().toString(), contents)));
        } finally {
            H2File.readLazily(connection, false);
            DataSourceUtils.releaseConnection(connection, database);
        }
    }

    private static long writeRows(Connection connection, Table table, OutputStream out) throws SQLException {
        long count = 0;
        try (Statement query = connection.createStatement();
                JsonGenerator json = Manifest.JSON
                        .writer()
                        .withRootValueSeparator("\n")
                        .createGenerator(StreamUtils.nonClosing(out))) {
            query.setFetchSize(table.columnNames().contains("content") ? FILE_PARTS_AT_A_TIME : ROWS_AT_A_TIME);
            ResultSet rows =
                    query.executeQuery("SELECT " + String.join(", ", table.columnNames()) + " FROM " + table.name());
            for (; rows.next(); count++) {
                json.writeStartArray();
                for (int column = 0; column < table.columns().size(); column++) {
                    json.writeString(table.columns().get(column).kind().written(rows, column + 1));
                }
                json.writeEndArray();
            }
        }
        return count;
    }

    private static Map<String, Long> nextNumbers(Tables tables, Table table) throws SQLException {
        Map<String, Long> next = new TreeMap<>();
        for (Table.Column column : table.columns()) {
            if (column.identity()) {
                next.put(column.name(), tables.nextNumber(table, column));
            }
        }
        return next;
    }
}
