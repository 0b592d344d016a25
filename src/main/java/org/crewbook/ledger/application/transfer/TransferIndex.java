package org.crewbook.ledger.application.transfer;

import java.time.Duration;
import java.util.Map;
import org.crewbook.ledger.domain.transfer.Transfer;
import org.crewbook.platform.database.Backlog;
import org.crewbook.platform.database.WordIndex;
import org.crewbook.platform.jobs.Job;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Writes the words of each transfer's note. As a job, it catches up with those of an earlier release. */
@Component
class TransferIndex implements Job {
    static final WordIndex NOTES = new WordIndex("transfer_word", "position");

    private static final int IN_A_TRANSACTION = 500;

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;

    TransferIndex(JdbcClient jdbc, TransactionTemplate transaction) {
        this.jdbc = jdbc;
        this.transaction = transaction;
    }

    /** The transfer must be new, and flushed. */
    void add(Transfer transfer) {
        if (!transfer.note().isEmpty()) {
            NOTES.add(
                    jdbc,
                    jdbc.sql("SELECT position FROM transfer WHERE id = ?")
                            .param(transfer.id())
                            .query(Long.class)
                            .single(),
                    transfer.note());
        }
    }

    Backlog backlog() {
        return new Backlog(jdbc, "transfer_backlog", "last_position");
    }

    @Override
    public String name() {
        return "index-transfers";
    }

    @Override
    public Duration interval() {
        return Duration.ofMinutes(1);
    }

    @Override
    public void run() {
        backlog()
                .workOff(
                        transaction,
                        IN_A_TRANSACTION,
                        (after, last) -> jdbc.sql(
                                        "SELECT position, note FROM transfer WHERE position > ? AND position <= ?")
                                .params(after, last)
                                .query((row, number) -> Map.entry(row.getLong("position"), row.getString("note")))
                                .list()
                                .forEach(note -> NOTES.add(jdbc, note.getKey(), note.getValue())));
    }
}
