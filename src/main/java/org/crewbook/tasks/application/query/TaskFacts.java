package org.crewbook.tasks.application.query;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.crewbook.platform.database.Columns;
import org.crewbook.tasks.domain.Safeguard;
import org.crewbook.tasks.domain.TaskTree;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What use cases and jobs need to know about tasks. Nothing here is shown to anyone, so it takes no scope. */
@Component
public class TaskFacts {

    private static final String NOT_YET_REMINDED = """
            SELECT t.id FROM task t WHERE t.due = :due AND t.state = 'OPEN' AND t.assignee_id IS NOT NULL
            AND NOT EXISTS (SELECT 1 FROM task_reminder r WHERE r.task_id = t.id AND r.due = t.due AND r.person_id = t.assignee_id)""";

    private final JdbcClient jdbc;

    TaskFacts(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Whose slots or queue a change to these tasks and their subtasks may touch, read without a lock. */
    public List<UUID> peopleAround(Collection<Long> chosen) {
        List<Long> ids = Stream.iterate(List.copyOf(chosen), level -> !level.isEmpty(), this::subtasksOf)
                .limit(TaskTree.DEEPEST + 1)
                .flatMap(List::stream)
                .toList();
        return jdbc.sql("""
                SELECT person_id FROM (
                  SELECT COALESCE(assignee_id, waiting_for_id, last_assignee_id, last_waiting_for_id) AS person_id FROM task WHERE id IN (:ids)
                  UNION SELECT person_id FROM task_helper WHERE task_id IN (:ids)
                  UNION SELECT COALESCE(t.assignee_id, t.waiting_for_id) FROM task_dependency d LEFT JOIN task t ON t.id = d.task_id WHERE d.blocker_id IN (:ids)
                ) around WHERE person_id IS NOT NULL""")
                .param("ids", ids)
                .query((row, number) -> row.getObject(1, UUID.class))
                .list();
    }

    public List<Safeguard> safeguardsOf(Collection<Long> ids) {
        return jdbc.sql("""
                SELECT t.assignee_id, reward.funder_id, (t.state = 'COMPLETED' AND reward.status = 'HELD') AS unpaid,
                EXISTS (SELECT 1 FROM review_task r WHERE r.task_id = t.id) AS review
                FROM task t LEFT JOIN stake reward ON reward.id = t.reward_id WHERE t.id IN (:ids)""")
                .param("ids", ids)
                .query((row, number) -> new Safeguard(
                        row.getBoolean("review"),
                        row.getBoolean("unpaid"),
                        Columns.optionalPersonId(row, "assignee_id"),
                        Columns.optionalPersonId(row, "funder_id")))
                .list();
    }

    public long countOpenBlockersOf(long id) {
        return jdbc.sql(
                        "SELECT COUNT(*) FROM task_dependency d LEFT JOIN task b ON b.id = d.blocker_id WHERE d.task_id = ? AND b.state = 'OPEN' AND b.deleted_at IS NULL")
                .param(id)
                .query(Long.class)
                .single();
    }

    /** Those in the bin too. */
    public List<Long> idsIn(UUID project) {
        return jdbc.sql("SELECT id FROM task WHERE project_id = ? ORDER BY id")
                .param(project)
                .query((row, number) -> row.getLong(1))
                .list();
    }

    public List<Long> notYetRemindedOf(LocalDate due) {
        return jdbc.sql(NOT_YET_REMINDED)
                .param("due", due)
                .query((row, number) -> row.getLong(1))
                .list();
    }

    public boolean isNotYetRemindedOf(long id, LocalDate due) {
        return jdbc.sql(NOT_YET_REMINDED + " AND t.id = :id")
                .param("due", due)
                .param("id", id)
                .query(Long.class)
                .optional()
                .isPresent();
    }

    /** Titles have no index, so this reads through them all. */
    public void forEachTitle(Consumer<String> reader) {
        jdbc.sql("SELECT title FROM task WHERE " + TaskSql.isKept("task")).query(row -> {
            reader.accept(row.getString("title"));
        });
    }

    public Map<Long, Instant> creationTimesOf(Collection<Long> ids) {
        Map<Long, Instant> times = new HashMap<>();
        jdbc.sql("SELECT id, created_at FROM task WHERE id IN (:ids) AND " + TaskSql.isKept("task"))
                .param("ids", ids)
                .query(row -> {
                    times.put(row.getLong("id"), Columns.instant(row, "created_at"));
                });
        return times;
    }

    /** The tasks that were imported under these fingerprints, and are not in the bin. */
    public Map<String, Long> importedAs(Collection<String> fingerprints) {
        Map<String, Long> ids = new HashMap<>();
        jdbc.sql(
                        "SELECT i.fingerprint, t.id FROM task_import i LEFT JOIN task t ON t.id = i.task_id WHERE i.fingerprint IN (:some) AND t.deleted_at IS NULL")
                .param("some", fingerprints)
                .query(row -> {
                    ids.put(row.getString("fingerprint"), row.getLong("id"));
                });
        return ids;
    }

    /** Writes a column into the tasks that are in it, which moves none of them. */
    public void pinTasksIn(UUID column) {
        jdbc.sql("UPDATE task t SET column_id = :column WHERE " + TaskSql.IN_COLUMN)
                .param("column", column)
                .update();
    }

    /** So that a file can bring again what was deleted. */
    public void forgetImportsInTheBin() {
        jdbc.sql("DELETE FROM task_import WHERE task_id IN (" + TaskSql.IN_THE_BIN + ")")
                .update();
    }

    private List<Long> subtasksOf(List<Long> parents) {
        return jdbc.sql("SELECT id FROM task WHERE parent_id IN (:ids)")
                .param("ids", parents)
                .query((row, number) -> row.getLong(1))
                .list();
    }
}
