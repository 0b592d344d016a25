package org.crewbook.ledger.application.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import org.crewbook.ledger.domain.transfer.Transfer;
import org.crewbook.platform.database.Words;
import org.crewbook.platform.jobs.Job;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Writes the words of each transfer's note, which never changes. As a job, it catches up with those of an earlier release. */
@Component
class TransferIndex implements Job {
    private static final int IN_A_TRANSACTION = 500;
    private static final int TRANSACTIONS_IN_A_RUN = 100;

    private record Note(long position, String text) {}

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;

    TransferIndex(JdbcClient jdbc, TransactionTemplate transaction) {
        this.jdbc = jdbc;
        this.transaction = transaction;
    }

    /** The transfer must be new, and flushed. */
    void add(Transfer transfer) {
        if (!transfer.note().isEmpty()) {
            write(new Note(
                    jdbc.sql("SELECT position FROM transfer WHERE id = ?")
                            .param(transfer.id())
                            .query(Long.class)
                            .single(),
                    transfer.note()));
        }
    }

    boolean isComplete() {
        return lastLeft("") == 0;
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
        for (int round = 0; round < TRANSACTIONS_IN_A_RUN && !isComplete(); round++) {
            transaction.executeWithoutResult(status -> catchUpALittle());
        }
    }

    private void catchUpALittle() {
        long last = lastLeft(" FOR UPDATE");
        long left = Math.max(0, last - IN_A_TRANSACTION);
        jdbc.sql("SELECT position, note FROM transfer WHERE position > ? AND position <= ?")
                .params(left, last)
                .query((row, number) -> new Note(row.getLong("position"), row.getString("note")))
                .list()
                .forEach(this::write);
        jdbc.sql("UPDATE transfer_backlog SET last_position = ?").param(left).update();
    }

    private void write(Note note) {
        for (String word : Words.toIndex(note.text())) {
            jdbc.sql("INSERT INTO transfer_word (word, position) VALUES (?, ?)")
                    .params(word.getBytes(UTF_8), note.position())
                    .update();
        }
    }

    private long lastLeft(String locking) {
        return jdbc.sql("SELECT last_position FROM transfer_backlog" + locking)
                .query(Long.class)
                .single();
    }
}
