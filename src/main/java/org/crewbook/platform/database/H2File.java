package org.crewbook.platform.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.springframework.dao.DataAccessResourceFailureException;

/** Makes H2's commits durable. It keeps its own connection, so a sync never waits for the pool. */
final class H2File implements AutoCloseable {

    private final Connection connection;

    H2File(Connection connection) {
        this.connection = connection;
        // By default H2 writes up to a second after a commit, from another thread, in the middle of later ones.
        execute("SET WRITE_DELAY 0");
    }

    void sync() {
        execute("CHECKPOINT SYNC");
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }

    private void execute(String command) {
        try (Statement statement = connection.createStatement()) {
            statement.execute(command);
        } catch (SQLException failure) {
            throw new DataAccessResourceFailureException("The database file could not be written", failure);
        }
    }
}
