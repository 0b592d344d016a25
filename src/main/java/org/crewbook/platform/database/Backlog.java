package org.crewbook.platform.database;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The rows that an index has yet to take in: those up to a number that a table of one row holds. They are taken newest
 * first and in short transactions, so nobody waits for it.
 */
public final class Backlog {
    private static final int TRANSACTIONS_IN_A_RUN = 100;

    /** Indexes some of the rows. */
    public interface Step {
        void takeIn(long after, long last);
    }

    private final JdbcClient jdbc;
    private final String table;
    private final String column;

    public Backlog(JdbcClient jdbc, String table, String column) {
        this.jdbc = jdbc;
        this.table = table;
        this.column = column;
    }

    public boolean isEmpty() {
        return last("") == 0;
    }

    public void extendTo(long last) {
        jdbc.sql("UPDATE %s SET %2$s = GREATEST(%2$s, ?)".formatted(table, column))
                .param(last)
                .update();
    }

    /** Does one run's share. */
    public void workOff(TransactionTemplate transaction, int rowsInATransaction, Step step) {
        for (int round = 0; round < TRANSACTIONS_IN_A_RUN && !isEmpty(); round++) {
            transaction.executeWithoutResult(status -> {
                long last = last(" FOR UPDATE");
                long left = Math.max(0, last - rowsInATransaction);
                step.takeIn(left, last);
                jdbc.sql("UPDATE %s SET %s = ?".formatted(table, column))
                        .param(left)
                        .update();
            });
        }
    }

    private long last(String locking) {
        return jdbc.sql("SELECT " + column + " FROM " + table + locking)
                .query(Long.class)
                .single();
    }
}
