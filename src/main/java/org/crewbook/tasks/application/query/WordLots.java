package org.crewbook.tasks.application.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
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
 * import's words. A task that changes is struck off its lot, and gets rows of its own.
 */
@Component
class WordLots {

    /** With fewer, a list saves nothing. */
    static final int FEWEST_TASKS = 4;

    private record Lot(long first, BitSet listed) {

        boolean lists(long task) {
            return listed.get((int) (task - first));
        }
    }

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
            int[] places =
                    ids.stream().mapToInt(id -> Math.toIntExact(id - first)).toArray();
            Arrays.stream(places).forEach(listed::set);
            rows.add(new Object[] {word.getBytes(UTF_8), first, packed(places)});
        });
        jdbc.sql("INSERT INTO task_lot (first_id, last_id, listed, tidy) VALUES (?, ?, ?, TRUE)")
                .params(first, first + listed.length() - 1, listed.toByteArray())
                .update();
        batches.batchUpdate("INSERT INTO task_lot_word (word, first_id, tasks) VALUES (?, ?, ?)", rows);
    }

    boolean lists(long task) {
        return lotListing(task, "").isPresent();
    }

    /** The task must be locked. */
    void strikeOff(long task) {
        if (lists(task)) {
            Lot lot = lotListing(task, planner.locking()).orElseThrow();
            lot.listed().clear((int) (task - lot.first()));
            jdbc.sql("UPDATE task_lot SET listed = ?, tidy = FALSE WHERE first_id = ?")
                    .params(lot.listed().toByteArray(), lot.first())
                    .update();
        }
    }

    /** Takes the tasks that were struck off out of one lot's lists, so that no deleted word stays behind. Returns whether there was one to do. */
    boolean tidyOne() {
        Optional<Lot> untidy = jdbc.sql(
                        "SELECT first_id, listed FROM task_lot WHERE NOT tidy LIMIT 1" + planner.locking())
                .query((row, number) -> lot(row))
                .optional();
        untidy.ifPresent(this::tidy);
        return untidy.isPresent();
    }

    /** The tasks with a word that begins so, in no order and some several times. */
    LongStream with(String prefix) {
        LongStream.Builder ids = LongStream.builder();
        jdbc.sql("""
                SELECT w.first_id, w.tasks, l.listed FROM task_lot_word w LEFT JOIN task_lot l ON l.first_id = w.first_id
                WHERE w.word >= ? AND w.word < ?""").params(prefix.getBytes(UTF_8), Words.endOfRange(prefix)).query(row -> {
            Lot lot = lot(row);
            for (int place : unpacked(row)) {
                if (lot.listed().get(place)) {
                    ids.add(lot.first() + place);
                }
            }
        });
        return ids.build();
    }

    private void tidy(Lot lot) {
        List<Object[]> shorter = new ArrayList<>();
        List<Object[]> empty = new ArrayList<>();
        jdbc.sql("SELECT word, tasks FROM task_lot_word WHERE first_id = ?")
                .param(lot.first())
                .query(row -> {
                    int[] places = unpacked(row);
                    int[] kept = Arrays.stream(places).filter(lot.listed()::get).toArray();
                    if (kept.length == 0) {
                        empty.add(new Object[] {row.getBytes("word"), lot.first()});
                    } else if (kept.length < places.length) {
                        shorter.add(new Object[] {packed(kept), row.getBytes("word"), lot.first()});
                    }
                });
        batches.batchUpdate("DELETE FROM task_lot_word WHERE word = ? AND first_id = ?", empty);
        batches.batchUpdate("UPDATE task_lot_word SET tasks = ? WHERE word = ? AND first_id = ?", shorter);
        jdbc.sql(
                        lot.listed().isEmpty()
                                ? "DELETE FROM task_lot WHERE first_id = ?"
                                : "UPDATE task_lot SET tidy = TRUE WHERE first_id = ?")
                .param(lot.first())
                .update();
    }

    private Optional<Lot> lotListing(long task, String locking) {
        return jdbc
                .sql("SELECT first_id, listed FROM task_lot WHERE first_id <= :task AND last_id >= :task" + locking)
                .param("task", task)
                .query((row, number) -> lot(row))
                .list()
                .stream()
                .filter(lot -> lot.lists(task))
                .findFirst();
    }

    private static byte[] packed(int[] places) {
        ByteBuffer bytes = ByteBuffer.allocate(places.length * Integer.BYTES);
        bytes.asIntBuffer().put(places);
        return bytes.array();
    }

    private static int[] unpacked(ResultSet row) throws SQLException {
        IntBuffer packed = ByteBuffer.wrap(row.getBytes("tasks")).asIntBuffer();
        int[] places = new int[packed.remaining()];
        packed.get(places);
        return places;
    }

    private static Lot lot(ResultSet row) throws SQLException {
        return new Lot(row.getLong("first_id"), BitSet.valueOf(row.getBytes("listed")));
    }
}
