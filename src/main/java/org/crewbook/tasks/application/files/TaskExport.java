package org.crewbook.tasks.application.files;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.Page;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonName;
import org.crewbook.sheets.SheetWriter;
import org.crewbook.sheets.Vocabulary;
import org.crewbook.tasks.application.query.TaskFilter;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Writes the tasks of a list as a sheet that imports again unchanged. Attachments, rewards and history stay behind. */
@Service
public class TaskExport {
    /** Tasks can be long, so few are in memory at once. */
    private static final int AT_A_TIME = 200;

    private static final List<String> HEADERS = Stream.concat(
                    Arrays.stream(TaskField.values()).map(TaskField::key), Stream.of("task.QUEUE"))
            .toList();

    private final TaskQueries tasks;
    private final JdbcClient jdbc;

    TaskExport(TaskQueries tasks, JdbcClient jdbc) {
        this.tasks = tasks;
        this.jdbc = jdbc;
    }

    /** The sheet is opened only once the filter has been accepted. */
    public void write(Actor reader, TaskFilter filter, Locale language, SheetWriter.Opening opening)
            throws IOException {
        Iterable<List<TaskView>> pages = Page.all(AT_A_TIME, paging -> tasks.list(reader, filter, paging));
        try (SheetWriter sheet = opening.open()) {
            sheet.row(Stream.concat(
                            Stream.of(TaskSource.OWN_NUMBER),
                            HEADERS.stream().map(key -> Vocabulary.wordFor(key, language)))
                    .toArray());
            for (List<TaskView> page : pages) {
                write(page, reader, language, sheet);
            }
        }
    }

    private void write(List<TaskView> page, Actor reader, Locale language, SheetWriter sheet) throws IOException {
        List<Long> ids = page.stream().map(TaskView::id).toList();
        Map<Long, String> checklists = joined(
                "SELECT task_id, title, done FROM task_step WHERE task_id IN (:ids) ORDER BY position",
                ids,
                "\n",
                (row, number) -> ListCells.item(row.getString("title"), row.getBoolean("done")));
        Map<Long, String> comments = joined(
                "SELECT c.task_id, c.body, c.created_at, p.name FROM task_comment c LEFT JOIN person p ON p.id = c.author_id WHERE c.task_id IN (:ids) ORDER BY c.position",
                ids,
                "\n\n",
                (row, number) -> ListCells.comment(
                        row.getString("name"), Columns.instant(row, "created_at"), row.getString("body")));
        Map<Long, String> places = joined(
                "SELECT id, queue_position FROM task WHERE id IN (:ids)",
                ids,
                "",
                (row, number) -> row.getLong(2) == 0 ? "" : row.getString(2));
        // Members do not see each other's addresses.
        Map<Long, String> emails = !reader.managesMoney()
                ? Map.of()
                : joined(
                        "SELECT t.id, COALESCE(p.email, '') FROM task t LEFT JOIN person p ON p.id = COALESCE(t.assignee_id, t.waiting_for_id) WHERE t.id IN (:ids)",
                        ids,
                        "",
                        (row, number) -> row.getString(2));
        for (TaskView task : page) {
            sheet.row(
                    task.id(),
                    task.title(),
                    task.description(),
                    Vocabulary.wordFor("state." + task.state(), language),
                    task.holder().map(PersonName::name).orElse(""),
                    emails.getOrDefault(task.id(), ""),
                    requireNonNullElse(task.due(), ""),
                    String.join(",", task.labels()),
                    requireNonNullElse(task.project(), ""),
                    Vocabulary.wordFor("priority." + task.priority(), language),
                    task.createdAt(),
                    requireNonNullElse(task.completedAt(), ""),
                    checklists.getOrDefault(task.id(), ""),
                    comments.getOrDefault(task.id(), ""),
                    places.getOrDefault(task.id(), ""));
        }
    }

    /** The query's first column is the task's number. */
    private Map<Long, String> joined(String query, List<Long> ids, String between, RowMapper<String> text) {
        return jdbc
                .sql(query)
                .param("ids", ids)
                .query((row, number) -> Map.entry(row.getLong(1), text.mapRow(row, number)))
                .list()
                .stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.joining(between))));
    }
}
