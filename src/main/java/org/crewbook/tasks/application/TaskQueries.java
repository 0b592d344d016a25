package org.crewbook.tasks.application;

import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.TaskState;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads tasks. Everyone who is signed in sees them all. */
@Service
public class TaskQueries {

    private static final Listing.Source<TaskView> TASKS = new Listing.Source<>(
            """
            t.id, t.title, t.description, t.state, t.created_at, t.version,
            t.assignee_id, assignee.name AS assignee_name, t.created_by AS author_id, author.name AS author_name""",
            "task t",
            "LEFT JOIN person assignee ON assignee.id = t.assignee_id LEFT JOIN person author ON author.id = t.created_by",
            (row, number) -> new TaskView(
                    row.getLong("id"),
                    row.getString("title"),
                    row.getString("description"),
                    TaskState.valueOf(row.getString("state")),
                    Columns.optionalPerson(row, "assignee"),
                    Columns.instant(row, "created_at"),
                    Columns.person(row, "author"),
                    row.getLong("version")));

    private final JdbcClient jdbc;

    TaskQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Page<TaskView> list(TaskFilter filter, Paging paging) {
        Listing<TaskView> tasks = TASKS.in(jdbc)
                .where("t.state = :state", "state", filter.state())
                .where("t.assignee_id = :assignee", "assignee", filter.assignee());
        if (filter.unassigned()) {
            tasks.where("t.assignee_id IS NULL");
        }
        return tasks.page(ListOrder.newestFirst("t.id"), paging);
    }

    public TaskView get(long id) {
        return TASKS.in(jdbc).where("t.id = :id", "id", id).one().orElseThrow(TaskRefusals::notFound);
    }
}
