package org.crewbook.tasks.application.query;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.crewbook.platform.database.Columns;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.domain.TaskScope;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** What an export needs of tasks that its reader may see, besides their views. Each answer is by the task's number. */
@Component
public class ExportQueries {

    /** One comment. */
    public record Remark(String author, Instant at, String text) {}

    /** One step. */
    public record Step(String title, boolean done) {}

    private final JdbcClient jdbc;

    ExportQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Map<Long, List<Step>> stepsOf(List<Long> ids) {
        return grouped(
                "SELECT task_id, title, done FROM task_step WHERE task_id IN (:ids) ORDER BY position",
                Map.of("ids", ids),
                (row, number) -> new Step(row.getString("title"), row.getBoolean("done")));
    }

    public Map<Long, List<Remark>> commentsOf(List<Long> ids) {
        return grouped(
                "SELECT c.task_id, c.body, c.created_at, p.name FROM task_comment c LEFT JOIN person p ON p.id = c.author_id WHERE c.task_id IN (:ids) ORDER BY c.position",
                Map.of("ids", ids),
                (row, number) ->
                        new Remark(row.getString("name"), Columns.instant(row, "created_at"), row.getString("body")));
    }

    public Map<Long, List<Long>> queuePlacesOf(List<Long> ids) {
        return grouped(
                "SELECT id, queue_position FROM task WHERE id IN (:ids) AND queue_position > 0",
                Map.of("ids", ids),
                (row, number) -> row.getLong(2));
    }

    public Map<Long, List<Long>> blockersOf(TaskScope scope, List<Long> ids) {
        PersonId viewer = scope.viewer();
        return grouped(
                "SELECT d.task_id, t.id FROM task_dependency d LEFT JOIN task t ON t.id = d.blocker_id WHERE d.task_id IN (:ids) AND t.deleted_at IS NULL"
                        + (viewer == null ? "" : " AND (" + ScopeSql.isVisible("t.project_id", "viewer") + ")")
                        + " ORDER BY t.id",
                viewer == null ? Map.of("ids", ids) : Map.of("ids", ids, "viewer", viewer.value()),
                (row, number) -> row.getLong(2));
    }

    /** By person, not by task. */
    public Map<PersonId, String> addressesOf(Set<PersonId> people) {
        Map<PersonId, String> addresses = new HashMap<>();
        if (!people.isEmpty()) {
            jdbc.sql("SELECT id, email FROM person WHERE id IN (:ids) AND email IS NOT NULL")
                    .param("ids", people.stream().map(PersonId::value).toList())
                    .query(row -> {
                        addresses.put(new PersonId(Columns.uuid(row, "id")), row.getString("email"));
                    });
        }
        return addresses;
    }

    /** The query's first column is the task's number. */
    private <T> Map<Long, List<T>> grouped(String query, Map<String, Object> parameters, RowMapper<T> value) {
        Map<Long, List<T>> values = new HashMap<>();
        jdbc.sql(query).params(parameters).query(row -> {
            values.computeIfAbsent(row.getLong(1), first -> new ArrayList<>()).add(value.mapRow(row, 0));
        });
        return values;
    }
}
