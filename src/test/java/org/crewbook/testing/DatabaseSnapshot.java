package org.crewbook.testing;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** The rows of an app's database at one moment. Putting them back takes a fiftieth of the time that a new app takes to start. */
final class DatabaseSnapshot {

    private final App app;
    private final Database database;
    private final Map<String, List<Map<String, Object>>> tables = new LinkedHashMap<>();

    DatabaseSnapshot(App app, Database database) {
        this.app = app;
        this.database = database;
        app.jdbc()
                .sql("""
                SELECT table_name FROM information_schema.tables
                WHERE LOWER(table_schema) = 'public' AND LOWER(table_name) NOT IN ('flyway_schema_history', 'scheduled_tasks')""")
                .query(String.class)
                .list()
                .forEach(table -> tables.put(
                        table, app.jdbc().sql("SELECT * FROM " + table).query().listOfRows()));
    }

    void restore() {
        JdbcTemplate jdbc = app.bean(JdbcTemplate.class);
        new TransactionTemplate(app.bean(PlatformTransactionManager.class)).executeWithoutResult(status -> {
            jdbc.execute(
                    database == Database.H2
                            ? "SET REFERENTIAL_INTEGRITY FALSE"
                            : "SET LOCAL session_replication_role = replica");
            tables.forEach((table, rows) -> {
                jdbc.update("DELETE FROM " + table);
                rows.forEach(
                        row -> jdbc.update(insertInto(table, row), row.values().toArray()));
            });
            if (database == Database.H2) {
                jdbc.execute("SET REFERENTIAL_INTEGRITY TRUE");
            }
        });
    }

    private static String insertInto(String table, Map<String, Object> row) {
        return "INSERT INTO %s (%s) OVERRIDING SYSTEM VALUE VALUES (%s)"
                .formatted(
                        table,
                        String.join(", ", row.keySet()),
                        String.join(", ", Collections.nCopies(row.size(), "?")));
    }
}
