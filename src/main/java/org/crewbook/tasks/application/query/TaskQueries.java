package org.crewbook.tasks.application.query;

import static java.util.Objects.requireNonNullElse;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.QueryPlanner;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.tasks.domain.Label;
import org.crewbook.tasks.domain.Priority;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.TaskState;
import org.crewbook.tasks.domain.project.Colour;
import org.crewbook.tasks.domain.project.Visibility;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads tasks, as far as a scope reaches. */
@Service
public class TaskQueries {

    /**
     * A task in someone's slot or queue.
     *
     * @param task none if the reader may not see it
     */
    public record Held(PersonId person, boolean waiting, Optional<TaskView> task) {}

    private static final Listing.Source<TaskView> TASKS =
            new Listing.Source<>("""
            t.id, t.title, t.description, t.state, t.start_on, t.due, t.priority, t.created_at, t.completed_at, t.version,
            t.project_id, project.name AS project, project.colour, project.visibility, t.parent_id,
            t.assignee_id, assignee.name AS assignee_name, assignee.namesake AS assignee_namesake,
            t.waiting_for_id, waited_for.name AS waiting_for_name, waited_for.namesake AS waiting_for_namesake,
            t.created_by AS author_id, author.name AS author_name, author.namesake AS author_namesake,
            reward.amount AS reward, reward.currency, reward.decimals, reward.status AS reward_status, reward.funder_id,
            (SELECT STRING_AGG(l.name, ',' ORDER BY l.folded) FROM task_label l WHERE l.task_id = t.id) AS labels,
            (SELECT STRING_AGG(CAST(p.id AS VARCHAR) || ' ' || COALESCE(p.namesake, 0) || ' ' || p.name, CHR(10) ORDER BY p.sort_key)
             FROM task_helper h LEFT JOIN person p ON p.id = h.person_id WHERE h.task_id = t.id) AS helpers,
            (SELECT STRING_AGG(SUBSTRING(s.state FROM 1 FOR 1), '') FROM task s WHERE s.parent_id = t.id AND (s.deleted_at IS NULL) IS TRUE) AS subtasks,
            CASE WHEN t.project_id IS NOT NULL THEN (
                SELECT c.id FROM project_column c WHERE c.project_id = t.project_id AND c.done = (t.state = 'COMPLETED')
                ORDER BY CASE WHEN c.id = t.column_id THEN -1 ELSE c.place END LIMIT 1) END AS column_id,
            """ + TaskSql.BLOCKED + " AS blocked", "task t", """
            LEFT JOIN project ON project.id = t.project_id
            LEFT JOIN person assignee ON assignee.id = t.assignee_id
            LEFT JOIN person waited_for ON waited_for.id = t.waiting_for_id
            LEFT JOIN stake reward ON reward.id = t.reward_id
            LEFT JOIN person author ON author.id = t.created_by""", TaskQueries::read);

    private static final Listing.Source<Long> IDS =
            new Listing.Source<>("t.id", "task t", "", (row, number) -> row.getLong("id"));

    private final JdbcClient jdbc;
    private final SettingsService settings;
    private final TaskFinder finder;
    private final QueryPlanner planner;

    TaskQueries(JdbcClient jdbc, SettingsService settings, TaskFinder finder, QueryPlanner planner) {
        this.jdbc = jdbc;
        this.settings = settings;
        this.finder = finder;
        this.planner = planner;
    }

    public Page<TaskView> list(Actor reader, TaskFilter filter, Paging paging) {
        if (filter.isALookUp()) {
            Page<Long> found = finder.find(reader, filter, paging);
            return new Page<>(among(TaskScope.of(reader), found.items()), found.next(), found.total());
        }
        Optional<long[]> found = filter.words().map(finder::withWords);
        Listing<TaskView> tasks = matching(reader, filter, found);
        TaskOrders.indexFor(
                        filter,
                        found.filter(ids -> ids.length > Listing.MOST_TO_LOOK_UP)
                                .isPresent())
                .ifPresent(index -> tasks.pickingFrom(planner.reading("task t", index)));
        return tasks.page(TaskOrders.of(filter), paging);
    }

    /** Those that fall at least partly on these days, the earliest first. A task with one date takes that day. */
    public Page<TaskView> during(Actor reader, TaskFilter filter, LocalDate first, LocalDate last, Paging paging) {
        return matching(reader, filter, filter.words().map(finder::withWords))
                .with("first", first)
                .where("COALESCE(t.due, t.start_on) >= :first AND COALESCE(t.start_on, t.due) <= :last", "last", last)
                .page(ListOrder.byDate("COALESCE(t.start_on, t.due)", "t.id"), paging);
    }

    public TaskView get(TaskScope scope, long id) {
        return find(scope, id).orElseThrow(TaskRefusals::notFound);
    }

    public Optional<TaskView> find(TaskScope scope, long id) {
        return within(scope).where("t.id = :id", "id", id).one();
    }

    /** Returns the id, if there is such a task. */
    public long require(TaskScope scope, long id) {
        return ScopeSql.tasks(IDS.in(jdbc), scope)
                .where("t.id = :id", "id", id)
                .one()
                .orElseThrow(TaskRefusals::notFound);
    }

    /** Those of them that exist. */
    public List<TaskView> among(TaskScope scope, Collection<Long> ids) {
        return ids.isEmpty() ? List.of() : within(scope).among("t.id", ids).all(ListOrder.newestFirst("t.id"));
    }

    public List<TaskView> subtasksOf(TaskScope scope, long id) {
        return within(scope).where("t.parent_id = :id", "id", id).all(ListOrder.oldestFirst("t.id"));
    }

    public List<TaskView> blockersOf(TaskScope scope, long id) {
        return within(scope)
                .where("t.id IN (SELECT blocker_id FROM task_dependency WHERE task_id = :id)", "id", id)
                .all(ListOrder.oldestFirst("t.id"));
    }

    public Page<TaskView> blockedBy(TaskScope scope, long id, Paging paging) {
        return within(scope)
                .where("t.id IN (SELECT task_id FROM task_dependency WHERE blocker_id = :id)", "id", id)
                .page(ListOrder.oldestFirst("t.id"), paging);
    }

    /** The open tasks of several people, and the front of each one's queue, in their turn. */
    public List<Held> heldBy(TaskScope scope, Collection<PersonId> people, int frontOfQueue) {
        record Place(PersonId person, boolean waiting, long task) {}
        List<Place> places = jdbc.sql("""
                SELECT assignee_id AS person_id, id, 0 AS place FROM task WHERE assignee_id IN (:people) AND state = 'OPEN'
                UNION ALL SELECT h.person_id, t.id, 0 FROM task_helper h LEFT JOIN task t ON t.id = h.task_id
                  WHERE h.person_id IN (:people) AND t.state = 'OPEN' AND t.deleted_at IS NULL
                UNION ALL SELECT waiting_for_id, id, place FROM (
                  SELECT waiting_for_id, id, ROW_NUMBER() OVER (PARTITION BY waiting_for_id ORDER BY queue_position) AS place
                  FROM task WHERE waiting_for_id IN (:people)) queue WHERE place <= :front
                ORDER BY place, id DESC""")
                .param("people", people.stream().map(PersonId::value).toList())
                .param("front", frontOfQueue)
                .query((row, number) -> new Place(
                        new PersonId(Columns.uuid(row, "person_id")), row.getLong("place") > 0, row.getLong("id")))
                .list();
        Map<Long, TaskView> seen = among(scope, places.stream().map(Place::task).toList()).stream()
                .collect(Collectors.toMap(TaskView::id, task -> task));
        return places.stream()
                .map(place -> new Held(place.person(), place.waiting(), Optional.ofNullable(seen.get(place.task()))))
                .toList();
    }

    /** Where a waiting task stands in its queue, counted from 1. */
    public long placeInQueue(long id) {
        return jdbc.sql("""
                SELECT COUNT(*) FROM task t JOIN task ahead ON ahead.waiting_for_id = t.waiting_for_id
                WHERE t.id = ? AND ahead.queue_position <= t.queue_position""").param(id).query(Long.class).single();
    }

    private Listing<TaskView> matching(Actor reader, TaskFilter filter, Optional<long[]> withItsWords) {
        Listing<TaskView> tasks = within(TaskScope.of(reader)).pickingBy("t.id");
        filter.applyTo(tasks, reader, settings::today);
        withItsWords.ifPresent(ids -> tasks.amongAscending("t.id", ids));
        return tasks;
    }

    private Listing<TaskView> within(TaskScope scope) {
        return ScopeSql.tasks(TASKS.in(jdbc), scope);
    }

    private static TaskView read(ResultSet row, int number) throws SQLException {
        String subtasks = requireNonNullElse(row.getString("subtasks"), "");
        return new TaskView(
                row.getLong("id"),
                row.getString("title"),
                row.getString("description"),
                TaskState.valueOf(row.getString("state")),
                Columns.optionalPerson(row, "assignee"),
                Columns.optionalPerson(row, "waiting_for"),
                row.getObject("due", LocalDate.class),
                Priority.valueOf(row.getString("priority")),
                row.getString("project"),
                Label.inStored(row.getString("labels")),
                row.getObject("reward") == null ? null : reward(row),
                Columns.instant(row, "created_at"),
                Columns.person(row, "author"),
                Columns.optionalInstant(row, "completed_at"),
                row.getLong("version"),
                row.getObject("start_on", LocalDate.class),
                row.getObject("project_id", UUID.class),
                Fields.given(row.getString("colour")).map(Colour::valueOf).orElse(null),
                "PRIVATE".equals(row.getString("visibility")) ? Visibility.PRIVATE : Visibility.OPEN,
                row.getObject("column_id", UUID.class),
                row.getObject("parent_id", Long.class),
                new Progress(subtasks.chars().filter(state -> state == 'C').count(), subtasks.length()),
                row.getBoolean("blocked"),
                requireNonNullElse(row.getString("helpers"), "")
                        .lines()
                        .map(TaskQueries::helper)
                        .toList());
    }

    private static PersonName helper(String line) {
        String[] parts = line.split(" ", 3);
        return new PersonName(PersonId.of(parts[0]), parts[2], parts[1].equals("0") ? null : Integer.valueOf(parts[1]));
    }

    private static TaskView.Reward reward(ResultSet row) throws SQLException {
        return new TaskView.Reward(
                Columns.money(row, "reward"),
                row.getString("reward_status"),
                Columns.optionalPersonId(row, "funder_id"));
    }
}
