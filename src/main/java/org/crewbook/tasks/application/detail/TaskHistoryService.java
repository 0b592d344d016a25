package org.crewbook.tasks.application.detail;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.domain.TaskEvent;
import org.crewbook.tasks.domain.TaskEvent.TaskPromoted;
import org.crewbook.tasks.domain.TaskScope;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Who changed what on a task. */
@Service
public class TaskHistoryService {

    /**
     * One change.
     *
     * @param actor none when a schedule or a queue did it
     * @param previous the description that was replaced
     */
    @Schema(name = "HistoryLine")
    public record Line(
            TaskChange.Kind kind,
            @Nullable PersonName actor,
            @Nullable PersonName person,
            String detail,
            Instant at,
            @Nullable String previous) {}

    private static final Listing.Source<Line> LINES = new Listing.Source<>(
            "h.kind, h.detail, h.previous, h.happened_at, h.actor_id, actor.name AS actor_name, actor.namesake AS actor_namesake, h.person_id, concerned.name AS person_name, concerned.namesake AS person_namesake",
            "task_history h",
            "LEFT JOIN person actor ON actor.id = h.actor_id LEFT JOIN person concerned ON concerned.id = h.person_id",
            (row, number) -> new Line(
                    TaskChange.Kind.valueOf(row.getString("kind")),
                    Columns.optionalPerson(row, "actor"),
                    Columns.optionalPerson(row, "person"),
                    row.getString("detail"),
                    Columns.instant(row, "happened_at"),
                    row.getString("previous")));

    private final JdbcClient jdbc;
    private final TaskQueries tasks;
    private final Clock clock;
    private final JdbcTemplate batches;

    TaskHistoryService(JdbcClient jdbc, TaskQueries tasks, Clock clock, JdbcTemplate batches) {
        this.jdbc = jdbc;
        this.tasks = tasks;
        this.clock = clock;
        this.batches = batches;
    }

    /**  A task comes out of a queue by itself, whoever freed the slot. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void addAll(@Nullable Actor actor, List<? extends TaskEvent> events) {
        OffsetDateTime now = Columns.timestamp(clock.instant());
        List<@Nullable Object[]> rows = new ArrayList<>();
        for (TaskEvent event : events) {
            TaskChange.of(event)
                    .ifPresent(change -> rows.add(new @Nullable Object[] {
                        event.taskId(),
                        change.kind().name(),
                        actor == null || event instanceof TaskPromoted
                                ? null
                                : actor.id().value(),
                        Optional.ofNullable(change.person())
                                .map(PersonId::value)
                                .orElse(null),
                        change.detail(),
                        change.previous(),
                        now
                    }));
        }
        batches.batchUpdate(
                "INSERT INTO task_history (task_id, kind, actor_id, person_id, detail, previous, happened_at) VALUES (?, ?, ?, ?, ?, ?, ?)",
                rows);
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void forgetPlacesOf(long taskId) {
        jdbc.sql("DELETE FROM task_history WHERE task_id = ? AND kind IN ('PROJECT', 'COLUMN')")
                .param(taskId)
                .update();
    }

    public Page<Line> of(Actor reader, long taskId, Paging paging) {
        return LINES.in(jdbc)
                .where("h.task_id = :task", "task", tasks.require(TaskScope.of(reader), taskId))
                .page(ListOrder.newestFirst("h.id"), paging);
    }

    /** Whether it was this actor who completed the task, and no longer ago than that. */
    public boolean wasCompletedBy(Actor actor, long taskId, Duration within) {
        return LINES
                .in(jdbc)
                .where("h.task_id = :task AND h.kind = 'COMPLETED'", "task", taskId)
                .page(ListOrder.newestFirst("h.id"), new Paging(1, null).uncounted())
                .items()
                .stream()
                .anyMatch(line -> line.actor() != null
                        && actor.is(line.actor().id())
                        && line.at().plus(within).isAfter(clock.instant()));
    }
}
