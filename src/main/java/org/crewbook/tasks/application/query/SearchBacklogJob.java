package org.crewbook.tasks.application.query;

import java.time.Duration;
import org.crewbook.platform.jobs.Job;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Indexes again the tasks that an earlier release indexed, or whose large project has a new name. */
@Component
class SearchBacklogJob implements Job {
    private static final int TASKS_IN_A_TRANSACTION = 100;

    private final SearchIndex index;
    private final TransactionTemplate transaction;

    SearchBacklogJob(SearchIndex index, TransactionTemplate transaction) {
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
        index.backlog().workOff(transaction, TASKS_IN_A_TRANSACTION, index::updateRange);
    }
}
