package org.crewbook.platform.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;
import org.springframework.dao.DataAccessResourceFailureException;

/** Makes H2's commits durable, and keeps its file small. It has its own connection, so it never waits for the pool. */
public final class H2File implements AutoCloseable {

    private static final int WANTED_FILL_PERCENT = 70;
    private static final int BYTES_PER_STEP = 8 * 1024 * 1024;
    private static final long NOT_WORTH_IT_BYTES = 4L * 1024 * 1024;

    private final Connection connection;

    H2File(Connection connection) {
        this.connection = connection;
        // By default H2 writes up to a second after a commit, from another thread, in the middle of later ones.
        execute("SET WRITE_DELAY 0");
    }

    /** Otherwise H2 gathers a query's whole result before it gives the first row. Another database is left as it is. */
    public static void readLazily(Connection connection, boolean lazily) throws SQLException {
        sessionOf(connection).ifPresent(session -> session.setLazyQueryExecution(lazily));
    }

    static Optional<SessionLocal> sessionOf(Connection connection) throws SQLException {
        return connection.isWrapperFor(JdbcConnection.class)
                        && connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session
                ? Optional.of(session)
                : Optional.empty();
    }

    void sync() {
        execute("CHECKPOINT SYNC");
    }

    /**
     * Takes one bounded step towards a compact file. Each commit adds a chunk, and with no write delay H2 stops tidying
     * them itself. It has no SQL for doing so while open, hence its own classes.
     */
    void compactALittle() throws SQLException {
        if (connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session) {
            MVStore store = session.getDatabase().getStore().getMvStore();
            if (store.getFileStore() instanceof RandomAccessStore file && file.size() > NOT_WORTH_IT_BYTES) {
                // Gathers what is still live out of old chunks, then moves chunks into the gaps so that the end can go.
                store.compact(WANTED_FILL_PERCENT, BYTES_PER_STEP);
                store.commit();
                store.sync();
                file.compactMoveChunks(WANTED_FILL_PERCENT, BYTES_PER_STEP, store);
            }
        }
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
