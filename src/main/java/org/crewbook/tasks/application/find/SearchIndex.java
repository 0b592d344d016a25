package org.crewbook.tasks.application.find;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.crewbook.platform.database.Listing;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.detail.Comments;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** The words of each task's title, description and comments, written in the transaction that changes them. */
@Component
public class SearchIndex {

    /** No byte of UTF-8 is this high, so it comes after every word with the same beginning. */
    private static final byte PAST_ANY = (byte) 0xff;

    private static final String INSERT = "INSERT INTO task_word (word, task_id) VALUES (?, ?)";

    private final JdbcTemplate jdbc;
    private final Comments comments;

    SearchIndex(JdbcTemplate jdbc, Comments comments) {
        this.jdbc = jdbc;
        this.comments = comments;
    }

    /** The task must be locked, or new. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void update(Task task) {
        Set<String> wanted = wordsOf(task, comments.textsOf(task.id()));
        Set<String> present = new HashSet<>(jdbc.query(
                "SELECT word FROM task_word WHERE task_id = ?",
                (row, number) -> new String(row.getBytes(1), UTF_8),
                task.id()));
        forEachMissing("DELETE FROM task_word WHERE word = ? AND task_id = ?", present, wanted, task);
        forEachMissing(INSERT, wanted, present, task);
    }

    /** For new tasks, each with its comments. Rows in the index's own order are the quickest to add. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void addAll(Map<Task, List<String>> tasks) {
        SortedMap<String, SortedSet<Long>> byWord = new TreeMap<>();
        tasks.forEach((task, texts) -> wordsOf(task, texts)
                .forEach(word ->
                        byWord.computeIfAbsent(word, absent -> new TreeSet<>()).add(task.id())));
        jdbc.batchUpdate(
                INSERT,
                byWord.entrySet().stream()
                        .flatMap(word -> word.getValue().stream()
                                .map(id -> new Object[] {word.getKey().getBytes(UTF_8), id}))
                        .toList());
    }

    private static Set<String> wordsOf(Task task, List<String> comments) {
        return Words.toIndex(task.title() + "\n" + task.details().description() + "\n" + String.join("\n", comments));
    }

    /** A query that has no words in it, only punctuation, finds nothing. */
    static void narrow(Listing<?> tasks, String query) {
        List<String> prefixes = List.copyOf(Words.toFind(query));
        if (prefixes.isEmpty()) {
            tasks.where("1 = 0");
        }
        for (int index = 0; index < prefixes.size(); index++) {
            byte[] from = prefixes.get(index).getBytes(UTF_8);
            byte[] until =
                    ByteBuffer.allocate(from.length + 1).put(from).put(PAST_ANY).array();
            String entries = "FROM task_word WHERE word >= :from%1$s AND word < :until%1$s".formatted(index);
            tasks.with("from" + index, from)
                    .with("until" + index, until)
                    .whereIndexed(
                            "t.id IN (SELECT task_id " + entries + ")",
                            "(SELECT DISTINCT task_id AS id " + entries + ") t");
        }
    }

    private void forEachMissing(String statement, Set<String> words, Set<String> from, Task task) {
        jdbc.batchUpdate(
                statement,
                words.stream()
                        .filter(word -> !from.contains(word))
                        .map(word -> new Object[] {word.getBytes(UTF_8), task.id()})
                        .toList());
    }
}
