package org.crewbook.platform.database.h2;

import org.h2.schema.Sequence;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/**
 * Speeds up a transaction that adds very many rows. H2 saves a counting column after every 32 numbers, and with it every
 * page changed so far, which is a third of such a transaction's time. SQL could raise that figure only by ending the
 * transaction, hence H2's own classes. On PostgreSQL this does nothing.
 */
@Component
public class BulkWrites {
    private final JdbcTemplate jdbc;

    BulkWrites(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** If the app is killed meanwhile, that many numbers are skipped. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void of(int rows, Runnable work) {
        saveEvery(Math.max(rows, Sequence.DEFAULT_CACHE_SIZE));
        try {
            work.run();
        } finally {
            saveEvery(Sequence.DEFAULT_CACHE_SIZE);
        }
    }

    private void saveEvery(long numbers) {
        jdbc.execute((ConnectionCallback<Boolean>) connection -> {
            H2File.sessionOf(connection)
                    .ifPresent(session -> session.getDatabase()
                            .getMainSchema()
                            .getAllSequences()
                            .forEach(sequence -> sequence.modify(null, null, null, null, null, null, numbers)));
            return true;
        });
    }
}
