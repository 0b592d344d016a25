package org.crewbook.tasks.application.query;

import java.time.Duration;
import org.crewbook.platform.jobs.Job;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Indexes again the tasks that an earlier release indexed, or whose large project has a new name. */
@Component
class SearchBacklogJob implements Job {
    private static final int TASKS_IN_A_TRANSACTION = 100;

    private final JdbcClient jdbc;
    private final SearchIndex index;
    private final TransactionTemplate transaction;

    SearchBacklogJob(JdbcClient jdbc, SearchIndex index, TransactionTemplate transaction) {
        this.jdbc = jdbc;
        this.index = index;
        this.transaction = transaction;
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
        index.backlog()
                .workOff(
                        transaction,
                        TASKS_IN_A_TRANSACTION,
                        (after, last) -> jdbc.sql("SELECT id FROM task WHERE id > ? AND id <= ? ORDER BY id FOR UPDATE")
                                .params(after, last)
                                .query((row, number) -> row.getLong(1))
                                .list()
                                .forEach(index::update));
    }
}
