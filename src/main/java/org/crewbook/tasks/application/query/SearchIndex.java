package org.crewbook.tasks.application.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.platform.database.Backlog;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.QueryPlanner;
import org.crewbook.platform.database.Words;
import org.crewbook.tasks.domain.Task;
import org.crewbook.tasks.domain.TaskDetails;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/**
 * The words of each task's title, description, project, labels, steps, file names and comments, written in the transaction that
 * changes them. Each word is a row, unless {@link WordLots} lists the task under it. A task with very many has one long row
 * instead, which a search reads through. {@link TaskFinder} reads them.
 */
@Component
public class SearchIndex {

    /** Every other write waits while a task's rows are written. */
    private static final int MOST_ROWS_OF_A_TASK = 2500;

    private static final int MOST_AT_ONCE = 300;

    private static final String INSERT = "INSERT INTO task_word (word, task_id) VALUES (?, ?)";
    private static final String TEXTS = """
            SELECT title || ' ' || description FROM task WHERE id = :id
            UNION ALL SELECT j.name FROM task t JOIN project j ON j.id = t.project_id WHERE t.id = :id
            UNION ALL SELECT name FROM task_label WHERE task_id = :id
            UNION ALL SELECT title FROM task_step WHERE task_id = :id
            UNION ALL SELECT name FROM attachment WHERE task_id = :id
            UNION ALL SELECT body FROM task_comment WHERE task_id = :id""";

    private final JdbcTemplate batches;
    private final JdbcClient jdbc;
    private final QueryPlanner planner;
    private final WordLots lots;

    SearchIndex(JdbcTemplate batches, JdbcClient jdbc, QueryPlanner planner, WordLots lots) {
        this.planner = planner;
        this.lots = lots;
        this.batches = batches;
        this.jdbc = jdbc;
    }

    /** The task must be locked, and flushed. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void update(long taskId) {
        String text = String.join(
                "\n",
                jdbc.sql(TEXTS)
                        .param("id", taskId)
                        .query((row, number) -> row.getString(1))
                        .list());
        lots.strikeOff(taskId);
        jdbc.sql("DELETE FROM task_long_text WHERE task_id = ?").param(taskId).update();
        Set<String> wanted = rowsOrLongText(taskId, text);
        Set<String> present = jdbc.sql("SELECT word FROM task_word WHERE task_id = ?")
                .param(taskId)
                .query((row, number) -> new String(row.getBytes(1), UTF_8))
                .set();
        forEachMissing("DELETE FROM task_word WHERE word = ? AND task_id = ?", present, wanted, taskId);
        forEachMissing(INSERT, wanted, present, taskId);
    }

    /** For new tasks, each with its project's name and the texts of its steps and comments. Rows in the index's own order are the quickest to add. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void addAll(Map<Task, List<String>> tasks) {
        SortedMap<String, List<Long>> byWord = new TreeMap<>();
        tasks.forEach((task, texts) -> rowsOrLongText(task.id(), textOf(task.details(), texts))
                .forEach(word -> byWord.computeIfAbsent(word, absent -> new ArrayList<>())
                        .add(task.id())));
        SortedMap<String, List<Long>> shared = new TreeMap<>();
        List<Object[]> rows = new ArrayList<>();
        byWord.forEach((word, ids) -> {
            if (ids.size() >= WordLots.FEWEST_TASKS) {
                shared.put(word, ids);
            } else {
                ids.forEach(id -> rows.add(new Object[] {word.getBytes(UTF_8), id}));
            }
        });
        lots.add(shared);
        batches.batchUpdate(INSERT, rows);
    }

    /** A few are indexed at once. More are left to the {@link SearchBacklogJob}, so that nobody waits for them. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void updateProject(UUID project) {
        List<Long> ids = jdbc.sql(
                        "SELECT id FROM task WHERE project_id = ? ORDER BY id DESC LIMIT ?" + planner.locking())
                .params(project, MOST_AT_ONCE + 1)
                .query((row, number) -> row.getLong(1))
                .list();
        if (ids.size() <= MOST_AT_ONCE) {
            ids.forEach(this::update);
        } else {
            jdbc.sql("INSERT INTO renamed_project (project_id) VALUES (?)")
                    .param(project)
                    .update();
            backlog().extendTo(ids.get(0));
        }
    }

    /** A task that is still in its lot has not changed, unless its project's name has. */
    void updateRange(long after, long last) {
        List<UUID> renamed = jdbc.sql("SELECT project_id FROM renamed_project")
                .query((row, number) -> Columns.uuid(row, "project_id"))
                .list();
        jdbc
                .sql("SELECT id, project_id FROM task WHERE id > ? AND id <= ? ORDER BY id" + planner.locking())
                .params(after, last)
                .query((row, number) ->
                        Map.entry(row.getLong("id"), renamed.contains(row.getObject("project_id", UUID.class))))
                .list()
                .stream()
                .filter(task -> task.getValue() || !lots.lists(task.getKey()))
                .forEach(task -> update(task.getKey()));
        if (after == 0) {
            jdbc.sql("DELETE FROM renamed_project WHERE project_id = ANY (?)")
                    .param(renamed.toArray(UUID[]::new))
                    .update();
        }
    }

    /** A migration that changes what search knows extends it to the last task, and empties {@code task_lot}. */
    Backlog backlog() {
        return new Backlog(jdbc, "search_backlog", "last_id");
    }

    /** The words that get a row each: none, if it has written the long text instead. */
    private Set<String> rowsOrLongText(long taskId, String text) {
        Set<String> words = Words.toIndex(text);
        if (words.size() <= MOST_ROWS_OF_A_TASK) {
            return words;
        }
        jdbc.sql("INSERT INTO task_long_text (task_id, words) VALUES (?, ?)")
                .params(taskId, Words.toScan(text))
                .update();
        return Set.of();
    }

    private static String textOf(TaskDetails task, List<String> more) {
        return Stream.of(List.of(task.title(), task.description()), task.labelNames(), more)
                .flatMap(List::stream)
                .collect(Collectors.joining("\n"));
    }

    private void forEachMissing(String statement, Set<String> words, Set<String> from, long taskId) {
        batches.batchUpdate(
                statement,
                words.stream()
                        .filter(word -> !from.contains(word))
                        .map(word -> new Object[] {word.getBytes(UTF_8), taskId})
                        .toList());
    }
}
