package org.crewbook.tasks.application.query;

import java.time.Duration;
import org.crewbook.platform.jobs.Job;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Indexes again the tasks that an earlier release indexed, newest first. A migration that changes what search
 * knows, or a large project's new name, sets
 * {@code search_backlog} to the last task. It works in short transactions, so nobody waits for it.
 */
@Component
class SearchBacklogJob implements Job {

    private static final int TASKS_IN_A_TRANSACTION = 100;
    private static final int TRANSACTIONS_IN_A_RUN = 100;

    private final JdbcClient jdbc;
    private final SearchIndex index;
    private final TransactionTemplate transaction;

    SearchBacklogJob(JdbcClient jdbc, SearchIndex index, PlatformTransactionManager transactions) {
        this.jdbc = jdbc;
        this.index = index;
        this.transaction = new TransactionTemplate(transactions);
    }

    @Override
    public String name() {
        return "reindex-tasks";
    }

    @Override
    public Duration interval() {
        return Duration.ofMinutes(1);
    }

    @Override
    public void run() {
        for (int round = 0; round < TRANSACTIONS_IN_A_RUN && lastId("") > 0; round++) {
            transaction.executeWithoutResult(status -> reindexSome());
        }
    }

    private void reindexSome() {
        long last = lastId(" FOR UPDATE");
        long done = Math.max(0, last - TASKS_IN_A_TRANSACTION);
        jdbc.sql("SELECT id FROM task WHERE id > ? AND id <= ? ORDER BY id FOR UPDATE")
                .params(done, last)
                .query((row, number) -> row.getLong(1))
                .list()
                .forEach(index::update);
        jdbc.sql("UPDATE search_backlog SET last_id = ?").param(done).update();
    }

    private long lastId(String locking) {
        return jdbc.sql("SELECT last_id FROM search_backlog" + locking)
                .query(Long.class)
                .single();
    }
}
