package org.crewbook.tasks.application.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.crewbook.platform.database.QueryPlanner;
import org.crewbook.platform.database.Words;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * The words that tasks which came together have in common, a row for each word and not for each use of it. That is most of an
 * import's words. The lists never change: a task that does is struck off its lot, and gets rows of its own.
 */
@Component
class WordLots {

    /** With fewer, a list saves nothing. A word that only one task has is never left behind in one, either. */
    static final int FEWEST_TASKS = 4;

    private record Lot(long first, BitSet listed) {}

    private final JdbcTemplate batches;
    private final JdbcClient jdbc;
    private final QueryPlanner planner;

    WordLots(JdbcTemplate batches, JdbcClient jdbc, QueryPlanner planner) {
        this.batches = batches;
        this.jdbc = jdbc;
        this.planner = planner;
    }

    /** Each word comes with the ids of its tasks, which are new. */
    void add(Map<String, List<Long>> byWord) {
        if (byWord.isEmpty()) {
            return;
        }
        long first = byWord.values().stream().mapToLong(Collections::min).min().orElseThrow();
        BitSet listed = new BitSet();
        List<Object[]> rows = new ArrayList<>();
        byWord.forEach((word, ids) -> {
            ByteBuffer tasks = ByteBuffer.allocate(ids.size() * Integer.BYTES);
            for (long id : ids) {
                int place = Math.toIntExact(id - first);
                tasks.putInt(place);
                listed.set(place);
            }
            rows.add(new Object[] {word.getBytes(UTF_8), first, tasks.array()});
        });
        jdbc.sql("INSERT INTO task_lot (first_id, last_id, listed) VALUES (?, ?, ?)")
                .params(first, first + listed.length() - 1, listed.toByteArray())
                .update();
        batches.batchUpdate("INSERT INTO task_lot_word (word, first_id, tasks) VALUES (?, ?, ?)", rows);
    }

    /** The task must be locked. A lot goes with its last task. */
    void strikeOff(long task) {
        if (lotListing(task, "").isEmpty()) {
            return;
        }
        Lot lot = lotListing(task, planner.locking()).orElseThrow();
        lot.listed().clear((int) (task - lot.first()));
        if (lot.listed().isEmpty()) {
            jdbc.sql("DELETE FROM task_lot WHERE first_id = ?")
                    .param(lot.first())
                    .update();
        } else {
            jdbc.sql("UPDATE task_lot SET listed = ? WHERE first_id = ?")
                    .params(lot.listed().toByteArray(), lot.first())
                    .update();
        }
    }

    /** The tasks with a word that begins so, in no order and some several times. */
    LongStream with(String prefix) {
        LongStream.Builder ids = LongStream.builder();
        jdbc.sql("""
                SELECT w.first_id, w.tasks, l.listed FROM task_lot_word w LEFT JOIN task_lot l ON l.first_id = w.first_id
                WHERE w.word >= ? AND w.word < ?""").params(prefix.getBytes(UTF_8), Words.endOfRange(prefix)).query(row -> {
            Lot lot = lot(row);
            IntBuffer places = ByteBuffer.wrap(row.getBytes("tasks")).asIntBuffer();
            while (places.hasRemaining()) {
                int place = places.get();
                if (lot.listed().get(place)) {
                    ids.add(lot.first() + place);
                }
            }
        });
        return ids.build();
    }

    private Optional<Lot> lotListing(long task, String locking) {
        return jdbc
                .sql("SELECT first_id, listed FROM task_lot WHERE first_id <= :task AND last_id >= :task" + locking)
                .param("task", task)
                .query((row, number) -> lot(row))
                .list()
                .stream()
                .filter(lot -> lot.listed().get((int) (task - lot.first())))
                .findFirst();
    }

    private static Lot lot(ResultSet row) throws SQLException {
        return new Lot(row.getLong("first_id"), BitSet.valueOf(row.getBytes("listed")));
    }
}
