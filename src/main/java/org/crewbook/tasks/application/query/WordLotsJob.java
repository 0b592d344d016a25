package org.crewbook.tasks.application.query;

import org.crewbook.platform.jobs.Job;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Tidies the {@link WordLots}, each in a transaction of its own. */
@Component
class WordLotsJob implements Job {

    private final WordLots lots;
    private final TransactionTemplate transaction;

    WordLotsJob(WordLots lots, TransactionTemplate transaction) {
        this.lots = lots;
        this.transaction = transaction;
    }

    @Override
    public String name() {
        return "tidy-word-lots";
    }

    @Override
    public void run() {
        boolean found;
        do {
            found = transaction.execute(status -> lots.tidyOne());
        } while (found);
    }
}
