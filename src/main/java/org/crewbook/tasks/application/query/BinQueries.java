package org.crewbook.tasks.application.query;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.jobs.Job;
import org.crewbook.shared.PersonName;
import org.crewbook.tasks.domain.Deletion;
import org.crewbook.tasks.domain.TaskScope;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Reads the bin, and empties it of what has lain there long enough. */
@Service
public class BinQueries implements Job {

    /** A deleted task. Subtasks that were deleted with it are not listed apart. */
    @Schema(name = "DeletedTask")
    public record Binned(
            long id,
            String title,
            @Nullable String project,
            PersonName deletedBy,
            Instant deletedAt,
            Instant keptUntil) {}

    private static final int PURGED_AT_A_TIME = 200;

    private static final Listing.Source<Binned> BINNED = new Listing.Source<>(
            "t.id, t.title, t.deleted_at, project.name AS project, t.deleted_by AS deleter_id, p.name AS deleter_name, p.namesake AS deleter_namesake",
            "task t",
            "LEFT JOIN project ON project.id = t.project_id LEFT JOIN person p ON p.id = t.deleted_by",
            (row, number) -> new Binned(
                    row.getLong("id"),
                    row.getString("title"),
                    row.getString("project"),
                    Columns.person(row, "deleter"),
                    Columns.instant(row, "deleted_at"),
                    Columns.instant(row, "deleted_at").plus(Deletion.KEPT_FOR)));

    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final Clock clock;
    private final WordLots lots;

    BinQueries(JdbcClient jdbc, TransactionTemplate transaction, Clock clock, WordLots lots) {
        this.lots = lots;
        this.jdbc = jdbc;
        this.transaction = transaction;
        this.clock = clock;
    }

    public Page<Binned> list(TaskScope scope, Paging paging) {
        return ScopeSql.projects(BINNED.in(jdbc), "t.project_id", scope)
                .where("t.deleted_at > :since", "since", clock.instant().minus(Deletion.KEPT_FOR))
                .where(
                        "NOT EXISTS (SELECT 1 FROM task above WHERE above.id = t.parent_id AND above.deleted_at = t.deleted_at)")
                .sorted("t.deleted_at DESC, t.id DESC", paging);
    }

    @Override
    public String name() {
        return "empty-the-bin";
    }

    /** In short transactions, so nobody waits for it. */
    @Override
    public void run() {
        int purged;
        do {
            purged = transaction.execute(status -> purgeSome());
        } while (purged == PURGED_AT_A_TIME);
    }

    private int purgeSome() {
        List<Long> ids = jdbc.sql(
                        "SELECT id FROM task WHERE deleted_at <= ? ORDER BY deleted_at, id LIMIT ? FOR UPDATE")
                .params(Columns.timestamp(clock.instant().minus(Deletion.KEPT_FOR)), PURGED_AT_A_TIME)
                .query((row, number) -> row.getLong(1))
                .list();
        for (long id : ids) {
            lots.strikeOff(id);
            jdbc.sql("DELETE FROM task WHERE id = ?").param(id).update();
        }
        return ids.size();
    }
}
