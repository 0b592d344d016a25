package org.crewbook.tasks.application.query;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.SearchText;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.overview.PendingDecisions;
import org.crewbook.platform.overview.SearchSource;
import org.crewbook.shared.Actor;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The tasks' part in Home and in the search across everything. */
@Component
class TaskOverview implements SearchSource, PendingDecisions {

    private static final int MOST_REWARDS = 10;

    private final TaskQueries tasks;
    private final JdbcClient jdbc;

    TaskOverview(TaskQueries tasks, JdbcClient jdbc) {
        this.tasks = tasks;
        this.jdbc = jdbc;
    }

    @Override
    public Set<Kind> kinds() {
        return Set.of(Kind.TASKS);
    }

    @Override
    public Page<Hit> search(Kind kind, Actor reader, SearchText text, Paging first, Wording wording) {
        return tasks.list(reader, TaskFilter.searching(String.join(" ", text.words())), first)
                .map(task -> new Hit(
                        task.title(),
                        "#" + task.id() + " · " + wording.text("task.state." + task.state()),
                        "/tasks/" + task.id()));
    }

    /** The rewards of finished tasks that the reader is to pay out: their own, or as a treasurer the organisation's and the large ones. */
    @Override
    public List<Pending> pendingFor(Actor reader, Wording wording) {
        return jdbc.sql("""
                        SELECT t.id, t.title FROM stake s LEFT JOIN task t ON t.reward_id = s.id
                        WHERE s.status = 'HELD' AND t.state = 'COMPLETED'
                          AND CASE WHEN s.needs_treasurer OR s.funder_id IS NULL THEN :treasurer ELSE s.funder_id = :reader END
                AND (:admin OR %s) ORDER BY s.created_at, t.id LIMIT :most""".formatted(ScopeSql.isVisible("t.project_id", "reader")))
                .params(Map.of(
                        "treasurer",
                        reader.managesMoney(),
                        "reader",
                        reader.id().value(),
                        "admin",
                        reader.isAdmin(),
                        "most",
                        MOST_REWARDS))
                .query((row, number) -> new Pending(
                        wording.text("home.pending.reward", row.getString("title")), 1, "/tasks/" + row.getLong("id")))
                .list();
    }
}
