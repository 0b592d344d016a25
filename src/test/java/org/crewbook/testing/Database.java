package org.crewbook.testing;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.UUID;

/** The two databases that Crewbook runs on. */
public enum Database {
    H2,
    POSTGRESQL;

    private static EmbeddedPostgres server;

    /** The settings for a new, empty database of this kind. */
    public List<String> create() {
        return this == H2 ? List.of("--crewbook.data=" + Folders.scratch()) : createOnPostgres();
    }

    private static synchronized List<String> createOnPostgres() {
        String name = "crewbook_" + UUID.randomUUID().toString().replace("-", "");
        try {
            if (server == null) {
                server = EmbeddedPostgres.start();
            }
            try (Connection connection = server.getPostgresDatabase().getConnection();
                    Statement statement = connection.createStatement()) {
                statement.execute("CREATE DATABASE " + name + " ENCODING 'UTF8' TEMPLATE template0");
            }
        } catch (IOException | SQLException failure) {
            throw new IllegalStateException("PostgreSQL did not start", failure);
        }
        return List.of(
                "--spring.datasource.url=" + server.getJdbcUrl("postgres", name),
                "--spring.datasource.username=postgres");
    }
}
