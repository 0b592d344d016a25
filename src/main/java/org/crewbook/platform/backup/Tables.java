package org.crewbook.platform.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** What is in a database, as it describes itself. So a new table is backed up without anyone listing it. */
final class Tables {
    static final String HISTORY = "flyway_schema_history";

    /** These matter only to the running app. */
    private static final Set<String> PASSING = Set.of(
            HISTORY,
            "scheduled_tasks",
            "held_file",
            "held_file_part",
            "http_session",
            "http_session_attributes",
            "throttle",
            "backup_status");

    private static final Pattern CREATED = Pattern.compile("CREATE TABLE (\\w+)");

    private final Connection connection;
    private final DatabaseMetaData database;
    private final JdbcClient jdbc;

    Tables(Connection connection) throws SQLException {
        this.connection = connection;
        this.database = connection.getMetaData();
        this.jdbc = JdbcClient.create(new SingleConnectionDataSource(connection, true));
    }

    boolean isH2() throws SQLException {
        return database.getURL().startsWith("jdbc:h2:");
    }

    Set<String> names() throws SQLException {
        Set<String> names = new TreeSet<>();
        try (ResultSet rows =
                database.getTables(null, connection.getSchema(), "%", new String[] {"TABLE", "BASE TABLE"})) {
            while (rows.next()) {
                names.add(nameIn(rows, "TABLE_NAME"));
            }
        }
        return names;
    }

    /** Each comes after those that it refers to. Another program's tables are left alone. */
    List<Table> toKeep() throws SQLException, IOException {
        Set<String> own = ownNames();
        List<Table> waiting = new ArrayList<>();
        for (String name : names()) {
            if (own.contains(name) && !PASSING.contains(name)) {
                waiting.add(describe(name));
            }
        }
        Map<String, Table> placed = new LinkedHashMap<>();
        while (!waiting.isEmpty()) {
            Table next = waiting.stream()
                    .filter(table -> placed.keySet().containsAll(table.parents()))
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException("Tables refer to each other in a circle"));
            placed.put(next.name(), next);
            waiting.remove(next);
        }
        return List.copyOf(placed.values());
    }

    /** Nothing has been done in Crewbook until there is a person to do it. */
    boolean holdData() throws SQLException, IOException {
        Set<String> names = names();
        return !ownNames().containsAll(names)
                || (!names.isEmpty() && !names.contains(HISTORY))
                || (names.contains("person")
                        && jdbc.sql("SELECT COUNT(*) FROM person")
                                        .query(Long.class)
                                        .single()
                                > 0);
    }

    /** Only for a database that holds no data. Flyway's history table goes last, so that a drop that breaks off can be repeated. */
    void dropAll() throws SQLException {
        for (String name :
                names().stream().sorted(Comparator.comparing(HISTORY::equals)).toList()) {
            jdbc.sql("DROP TABLE " + (name.equals(HISTORY) ? '"' + HISTORY + '"' : name) + " CASCADE")
                    .update();
        }
    }

    int schemaVersion() {
        return jdbc.sql("SELECT MAX(CAST(\"version\" AS INTEGER)) FROM \"" + HISTORY + "\" WHERE \"success\"")
                .query(Integer.class)
                .single();
    }

    /** Not the highest number in the table: a deleted task's number is never given out again. */
    long nextNumber(Table table, Table.Column column) throws SQLException {
        return jdbc.sql(
                        isH2()
                                ? "SELECT identity_base FROM information_schema.columns WHERE table_schema = CURRENT_SCHEMA AND table_name = UPPER(?) AND column_name = UPPER(?)"
                                : "SELECT COALESCE(pg_sequence_last_value(pg_get_serial_sequence(?, ?)::regclass), 0) + 1")
                .params(table.name(), column.name())
                .query(Long.class)
                .single();
    }

    void restartIdentity(Table table, Table.Column column, long next) {
        jdbc.sql("ALTER TABLE " + table.name() + " ALTER COLUMN " + column.name() + " RESTART WITH " + next)
                .update();
    }

    private Table describe(String name) throws SQLException {
        String stored = isH2() ? name.toUpperCase(Locale.ROOT) : name;
        Set<String> parents = new HashSet<>();
        Map<String, String> inward = new HashMap<>();
        try (ResultSet keys = database.getImportedKeys(null, connection.getSchema(), stored)) {
            while (keys.next()) {
                if (nameIn(keys, "PKTABLE_NAME").equals(name)) {
                    inward.put(nameIn(keys, "FKCOLUMN_NAME"), nameIn(keys, "PKCOLUMN_NAME"));
                } else {
                    parents.add(nameIn(keys, "PKTABLE_NAME"));
                }
            }
        }
        List<Table.Column> columns = new ArrayList<>();
        try (ResultSet rows = database.getColumns(
                null, connection.getSchema(), stored.replace("_", database.getSearchStringEscape() + "_"), "%")) {
            while (rows.next()) {
                String column = nameIn(rows, "COLUMN_NAME");
                columns.add(new Table.Column(
                        column,
                        ValueKind.of(rows.getString("TYPE_NAME")),
                        rows.getInt("DATA_TYPE"),
                        "YES".equals(rows.getString("IS_NULLABLE")),
                        "YES".equals(rows.getString("IS_AUTOINCREMENT")),
                        Optional.ofNullable(inward.get(column))));
            }
        }
        return new Table(name, columns, parents);
    }

    private static String nameIn(ResultSet row, String column) throws SQLException {
        return row.getString(column).toLowerCase(Locale.ROOT);
    }

    private static Set<String> ownNames() throws IOException {
        Set<String> names = new HashSet<>(Set.of(HISTORY));
        for (Resource migration :
                new PathMatchingResourcePatternResolver().getResources("classpath:db/migration/*.sql")) {
            CREATED.matcher(migration.getContentAsString(UTF_8)).results().forEach(found -> names.add(found.group(1)));
        }
        return names;
    }
}
