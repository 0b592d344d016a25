package org.crewbook.platform.database.h2;

import static java.util.Objects.requireNonNull;

import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.HikariPoolMXBean;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.crewbook.platform.database.Outage;
import org.h2.engine.Database;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.mvstore.RandomAccessStore;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.util.ReflectionUtils;

/**
 * Makes H2's commits durable, and opens its file again if a write fails. It has its own connection, so it
 * never waits for the pool. Only whoever holds the write gate may call it, but for {@link #flush}.
 */
public final class H2File implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(H2File.class);
    private static final Method WRITE_HEADER = headerWriter();
    private static final Duration READERS_FINISH = Duration.ofSeconds(30);

    /** How long replaced chunks are left alone, for what replaced them to reach the disk. H2 allows 45 seconds; {@link #flush} needs fewer. */
    private static final Duration RETENTION = Duration.ofSeconds(5);

    private final HikariDataSource pool;
    private Connection connection;
    private Database database;
    private volatile MVStore store;
    private volatile long writesAtLastFlush;
    private volatile long syncedAt = System.nanoTime();

    /** A database in memory has none. */
    private @Nullable H2Space space;

    private int reopenings;
    private long writesAtLastHeader;

    public H2File(HikariDataSource pool) throws SQLException {
        this.pool = pool;
        open();
    }

    /** Otherwise H2 gathers a query's whole result before it gives the first row. Another database is left as it is. */
    public static void readLazily(Connection connection, boolean lazily) throws SQLException {
        sessionOf(connection).ifPresent(session -> session.setLazyQueryExecution(lazily));
    }

    /** Whether it is H2's store that has failed. */
    public static boolean isFailure(Throwable cause) {
        return cause instanceof MVStoreException;
    }

    private static Optional<SessionLocal> sessionOf(Connection connection) throws SQLException {
        return connection.isWrapperFor(JdbcConnection.class)
                        && connection.unwrap(JdbcConnection.class).getSession() instanceof SessionLocal session
                ? Optional.of(session)
                : Optional.empty();
    }

    void requireWritable() {
        reopenIfFailed();
        if (space != null && space.isShort()) {
            throw new Outage.NoRoom(database.getName());
        }
    }

    boolean hasFailed() {
        return store.getPanicException() != null || store.isClosed();
    }

    int reopenings() {
        return reopenings;
    }

    void sync() {
        try {
            execute("CHECKPOINT");
            pointAtNewestChunk();
            execute("CHECKPOINT SYNC");
            syncedAt = System.nanoTime();
        } catch (SQLException failure) {
            throw new DataAccessResourceFailureException("The database file could not be written", failure);
        }
    }

    /** A long transaction writes chunks without a sync. This forces them to the disk, and alone needs no gate. */
    void flush() {
        MVStore open = store;
        boolean overdue = System.nanoTime() - syncedAt > TimeUnit.SECONDS.toNanos(1);
        if (overdue
                && !open.isClosed()
                && open.getFileStore() instanceof RandomAccessStore file
                && file.getWriteCount() != writesAtLastFlush) {
            writesAtLastFlush = file.getWriteCount();
            try {
                file.sync();
            } catch (MVStoreException failure) {
                // The system reports a lost write only once, so the commit's own sync would not hear of it.
                open.panic(failure);
            }
        }
    }

    void compactALittle() {
        reopenIfFailed();
        if (space != null) {
            space.tidyALittle(this::sync);
        }
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }

    private void open() throws SQLException {
        connection = pool.getConnection();
        database = sessionOf(connection).orElseThrow().getDatabase();
        store = database.getStore().getMvStore();
        space = store.getFileStore() instanceof RandomAccessStore file ? new H2Space(store, file) : null;
        // By default H2 writes up to a second after a commit, from another thread, in the middle of later ones.
        execute("SET WRITE_DELAY 0");
        // Nor need it write at each commit: the sync that every writer waits for writes all their commits as one chunk.
        store.setAutoCommitDelay(-1);
        store.setRetentionTime((int) RETENTION.toMillis());
    }

    /**
     * H2 gives up for good after a failed write. Every connection to the old database must be gone before the file is
     * opened again, as any use of one would make H2 forget the new database too.
     */
    private void reopenIfFailed() {
        if (!hasFailed()) {
            return;
        }
        reopenings++;
        writesAtLastHeader = -1;
        HikariPoolMXBean connections = pool.getHikariPoolMXBean();
        connections.suspendPool();
        try {
            pool.evictConnection(connection);
            connections.softEvictConnections();
            long deadline = System.nanoTime() + READERS_FINISH.toNanos();
            while (connections.getTotalConnections() > 0 && System.nanoTime() < deadline) {
                LockSupport.parkNanos(Duration.ofMillis(10).toNanos());
            }
            database.shutdownImmediately();
        } finally {
            connections.resumePool();
        }
        try {
            open();
            LOG.warn("The database file was opened again after a write failed");
        } catch (SQLException failure) {
            throw new DataAccessResourceFailureException("The database file could not be opened again", failure);
        }
    }

    /**
     * After a crash H2 looks for its newest chunk at the end of the file, and from the one that the header names. Version 2.5.252
     * names the one before, so a last commit that went into a gap is not found, synced though it is. No public method helps.
     */
    private void pointAtNewestChunk() {
        if (store.getFileStore() instanceof RandomAccessStore file && file.getWriteCount() != writesAtLastHeader) {
            store.executeFilestoreOperation(() -> ReflectionUtils.invokeMethod(WRITE_HEADER, file));
            writesAtLastHeader = file.getWriteCount();
        }
    }

    private static Method headerWriter() {
        Method method = requireNonNull(ReflectionUtils.findMethod(RandomAccessStore.class, "writeStoreHeader"));
        ReflectionUtils.makeAccessible(method);
        return method;
    }

    private void execute(String command) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(command);
        }
    }
}
