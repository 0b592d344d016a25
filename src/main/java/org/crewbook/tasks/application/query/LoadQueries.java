package org.crewbook.tasks.application.query;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.crewbook.platform.database.Candidates;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.database.QueryPlanner;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.Load;
import org.crewbook.tasks.Loads;
import org.crewbook.tasks.domain.TaskScope;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads how full people are. Slots count every task, so a private one shows here as a number and nothing more. */
@Service
public class LoadQueries {

    /** Whom the board is narrowed to: by part of a name, to a group, and to those with work in a project. */
    public record Colleagues(
            Optional<List<PersonId>> among,
            @Nullable UUID group,
            @Nullable UUID project) {}

    private static final Listing.Source<Load> LOADS = new Listing.Source<>(
            "p.id AS person_id, p.name AS person_name, p.namesake AS person_namesake, " + TaskSql.FILLED_SLOTS
                    + " AS active, (SELECT COUNT(*) FROM task t WHERE t.waiting_for_id = p.id) AS waiting, w.task_limit, w.own_limit, w.taking_work",
            "person p",
            "LEFT JOIN workload w ON w.person_id = p.id",
            (row, number) -> new Load(
                    Columns.person(row, "person"),
                    row.getInt("active"),
                    row.getInt("waiting"),
                    row.getInt("task_limit"),
                    row.getBoolean("own_limit"),
                    row.getBoolean("taking_work")));

    private static final Listing.Source<Loads.TaskTitle> TITLES = new Listing.Source<>(
            "t.id, t.title",
            "task t",
            "",
            (row, number) -> new Loads.TaskTitle(row.getLong("id"), row.getString("title")));

    private static final Listing.Source<PersonId> PEOPLE =
            new Listing.Source<>("p.id", "person p", "", (row, number) -> new PersonId(Columns.uuid(row, "id")));

    private final JdbcClient jdbc;
    private final QueryPlanner planner;

    LoadQueries(JdbcClient jdbc, QueryPlanner planner) {
        this.jdbc = jdbc;
        this.planner = planner;
    }

    public Listing<Load> loads() {
        return LOADS.in(jdbc);
    }

    public Listing<Loads.TaskTitle> titles(TaskScope scope) {
        return ScopeSql.tasks(TITLES.in(jdbc), scope);
    }

    /** What fills their slots, as assignee or as helper. */
    public Listing<Loads.TaskTitle> titlesInSlotsOf(PersonId person, TaskScope scope) {
        return titles(scope).where("""
                t.id IN (SELECT id FROM task WHERE assignee_id = :holder AND state = 'OPEN'
                         UNION ALL SELECT h.task_id FROM task_helper h LEFT JOIN task o ON o.id = h.task_id
                                   WHERE h.person_id = :holder AND o.state = 'OPEN')""", "holder", person);
    }

    /** Active people, and deactivated ones who still have work. Those with work come first. The caller has checked that the reader sees the project. */
    public Page<Load> colleaguesOf(PersonId reader, Colleagues wanted, Paging paging) {
        if (wanted.among().filter(List::isEmpty).isPresent()) {
            return new Page<>(List.of(), null, 0);
        }
        Page<PersonId> page = busyThenIdle(
                () -> PEOPLE.in(jdbc)
                        .where("p.id <> :reader", "reader", reader)
                        .where("p.id IN (:among)", "among", wanted.among().orElse(null))
                        .where(
                                "p.id IN (SELECT person_id FROM group_member WHERE group_id = :group)",
                                "group",
                                wanted.group()),
                wanted.project(),
                paging);
        List<Load> loads = page.items().isEmpty()
                ? List.of()
                : loads().where("p.id IN (:ids)", "ids", page.items()).all(ListOrder.byName("p"));
        return new Page<>(
                loads.stream()
                        .sorted(Comparator.comparing(
                                load -> page.items().indexOf(load.person().id())))
                        .toList(),
                page.next(),
                page.total());
    }

    /** Those who can be given a task in the project, or who have one already. */
    public Candidates<Load> pickableIn(@Nullable UUID project, @Nullable PersonId assignee) {
        return new Candidates<>(
                () -> loads().where(
                                "p.status = 'ACTIVE' OR p.id = :holder",
                                "holder",
                                requireNonNullElse(assignee, new PersonId(new UUID(0, 0))))
                        .where("""
                                NOT EXISTS (SELECT 1 FROM project WHERE id = :project AND visibility = 'PRIVATE') OR p.role = 'ADMIN'
                                OR p.id IN (SELECT person_id FROM project_member WHERE project_id = :project)
                                OR p.id IN (SELECT m.person_id FROM project_group g JOIN group_member m ON m.group_id = g.group_id WHERE g.project_id = :project)""", "project", project),
                "p.id",
                "p.name_folded LIKE :folded",
                ListOrder.byName("p"));
    }

    /** In a project, only those with work in it count. */
    private Page<PersonId> busyThenIdle(Supplier<Listing<PersonId>> people, @Nullable UUID project, Paging paging) {
        Set<UUID> withWork = withWorkIn(project);
        List<PersonId> busy = withWork.isEmpty()
                ? List.of()
                : people.get().where("p.id IN (:busy)", "busy", withWork).all(ListOrder.byName("p"));
        int offset = paging.offset();
        List<PersonId> items =
                new ArrayList<>(busy.stream().skip(offset).limit(paging.limit()).toList());
        long total = busy.size();
        if (project == null) {
            Listing<PersonId> active = people.get().where("p.status = 'ACTIVE'");
            total += active.count()
                    - (busy.isEmpty()
                            ? 0
                            : people.get()
                                    .where("p.id IN (:busy) AND p.status = 'ACTIVE'", "busy", withWork)
                                    .count());
            if (items.size() < paging.limit()) {
                active.with("busy", withWork.toArray(UUID[]::new))
                        .where("NOT (p.id = ANY (:busy))")
                        .sorted(
                                "p.sort_key, p.id",
                                new Paging(
                                        paging.limit() - items.size(),
                                        Integer.toString(Math.max(0, offset - busy.size()))))
                        .items()
                        .forEach(items::add);
            }
        }
        return new Page<>(
                items, (long) offset + items.size() < total ? Integer.toString(offset + items.size()) : null, total);
    }

    /** Read apart, as H2 runs a subquery again for each row while its table is being written to. */
    private Set<UUID> withWorkIn(@Nullable UUID project) {
        return jdbc.sql("""
                SELECT COALESCE(t.assignee_id, t.waiting_for_id) AS id FROM %1$s
                WHERE t.state = 'OPEN' AND COALESCE(t.assignee_id, t.waiting_for_id) IS NOT NULL %2$s
                UNION ALL SELECT h.person_id FROM task_helper h LEFT JOIN task t ON t.id = h.task_id
                WHERE t.state = 'OPEN' AND t.deleted_at IS NULL %2$s""".formatted(
                                planner.reading("task t", "task_by_state"),
                                project == null ? "" : "AND t.project_id = :project"))
                .params(project == null ? Map.of() : Map.of("project", project))
                .query((row, number) -> Columns.uuid(row, "id"))
                .set();
    }
}
