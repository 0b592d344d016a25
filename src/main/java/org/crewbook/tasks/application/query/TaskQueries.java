package org.crewbook.tasks.application.query;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.domain.Label;
import org.crewbook.tasks.domain.Priority;
import org.crewbook.tasks.domain.Safeguard;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.TaskState;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads tasks. Everyone who is signed in sees them all. */
@Service
public class TaskQueries {

    private static final int MOST_IN_MENU = 1000;

    private static final Listing.Source<TaskView> TASKS = new Listing.Source<>("""
            t.id, t.title, t.description, t.state, t.due, t.priority, t.project, t.created_at, t.completed_at, t.version,
            t.assignee_id, assignee.name AS assignee_name, assignee.namesake AS assignee_namesake, t.waiting_for_id, waited_for.name AS waiting_for_name, waited_for.namesake AS waiting_for_namesake,
            t.created_by AS author_id, author.name AS author_name, author.namesake AS author_namesake,
            reward.amount AS reward, reward.currency, reward.decimals, reward.status AS reward_status, reward.funder_id,
            (SELECT STRING_AGG(l.name, ',' ORDER BY l.folded) FROM task_label l WHERE l.task_id = t.id) AS labels""", "task t", """
            LEFT JOIN person assignee ON assignee.id = t.assignee_id
            LEFT JOIN person waited_for ON waited_for.id = t.waiting_for_id
            LEFT JOIN stake reward ON reward.id = t.reward_id
            LEFT JOIN person author ON author.id = t.created_by""", TaskQueries::read);

    private final JdbcClient jdbc;
    private final SettingsService settings;

    TaskQueries(JdbcClient jdbc, SettingsService settings) {
        this.jdbc = jdbc;
        this.settings = settings;
    }

    public Page<TaskView> list(Actor reader, TaskFilter filter, Paging paging) {
        Listing<TaskView> tasks = TASKS.in(jdbc).pickingBy("t.id");
        filter.applyTo(tasks, reader, settings::today);
        return tasks.page(filter.order(), paging);
    }

    public TaskView get(long id) {
        return TASKS.in(jdbc).where("t.id = :id", "id", id).one().orElseThrow(TaskRefusals::notFound);
    }

    /** Returns the id, if there is such a task. */
    public long require(long id) {
        return jdbc.sql("SELECT id FROM task WHERE id = ?")
                .param(id)
                .query((row, number) -> row.getLong(1))
                .optional()
                .orElseThrow(TaskRefusals::notFound);
    }

    /** Those of them that exist. */
    public List<TaskView> among(Collection<Long> ids) {
        return ids.isEmpty()
                ? List.of()
                : TASKS.in(jdbc).where("t.id IN (:ids)", "ids", ids).all(ListOrder.newestFirst("t.id"));
    }

    /** The open tasks of several people, and the front of each one's queue, in their turn. */
    public List<TaskView> openOf(Collection<PersonId> people, int frontOfQueue) {
        return people.isEmpty()
                ? List.of()
                : TASKS.in(jdbc)
                        .with("front", frontOfQueue)
                        .where("""
                        t.id IN (SELECT id FROM task WHERE assignee_id IN (:people) AND state = 'OPEN'
                                 UNION ALL
                                 SELECT id FROM (SELECT id, ROW_NUMBER() OVER (PARTITION BY waiting_for_id ORDER BY queue_position) AS place
                                                 FROM task WHERE waiting_for_id IN (:people)) queue WHERE place <= :front)""", "people", people)
                        .all(ListOrder.ranked("t.queue_position", "t.id"));
    }

    /** Where a waiting task stands in its queue, counted from 1. */
    public long placeInQueue(long id) {
        return jdbc.sql("""
                        SELECT COUNT(*) FROM task t JOIN task ahead ON ahead.waiting_for_id = t.waiting_for_id
                        WHERE t.id = ? AND ahead.queue_position <= t.queue_position""").param(id).query(Long.class).single();
    }

    /** Who has these tasks at the moment, read without a lock. */
    public List<UUID> holdersOf(Collection<Long> ids) {
        return jdbc.sql(
                        "SELECT DISTINCT COALESCE(assignee_id, waiting_for_id) FROM task WHERE id IN (:ids) AND COALESCE(assignee_id, waiting_for_id) IS NOT NULL")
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

    public List<String> labels() {
        return names("SELECT MIN(name) FROM task_label GROUP BY folded ORDER BY folded");
    }

    public List<String> projects() {
        return names(
                "SELECT MIN(project) FROM task WHERE project_folded > '' GROUP BY project_folded ORDER BY project_folded");
    }

    private List<String> names(String query) {
        return jdbc.sql(query + " LIMIT " + MOST_IN_MENU)
                .query((row, number) -> row.getString(1))
                .list();
    }

    private static TaskView read(ResultSet row, int number) throws SQLException {
        return new TaskView(
                row.getLong("id"),
                row.getString("title"),
                row.getString("description"),
                TaskState.valueOf(row.getString("state")),
                Columns.optionalPerson(row, "assignee"),
                Columns.optionalPerson(row, "waiting_for"),
                row.getObject("due", LocalDate.class),
                Priority.valueOf(row.getString("priority")),
                Fields.given(row.getString("project")).orElse(null),
                Label.inStored(row.getString("labels")),
                row.getObject("reward") == null ? null : reward(row),
                Columns.instant(row, "created_at"),
                Columns.person(row, "author"),
                Columns.optionalInstant(row, "completed_at"),
                row.getLong("version"));
    }

    private static TaskView.Reward reward(ResultSet row) throws SQLException {
        return new TaskView.Reward(
                Columns.money(row, "reward"),
                row.getString("reward_status"),
                Columns.optionalPersonId(row, "funder_id"));
    }
}
