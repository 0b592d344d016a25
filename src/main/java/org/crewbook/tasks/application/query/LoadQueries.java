package org.crewbook.tasks.application.query;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.platform.database.Candidates;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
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

    /** The argument narrows the tasks. */
    private static final String HAS_WORK = """
            p.id IN (SELECT t.assignee_id FROM task t WHERE t.state = 'OPEN' AND t.assignee_id IS NOT NULL %1$s
                     UNION SELECT t.waiting_for_id FROM task t WHERE t.waiting_for_id IS NOT NULL %1$s
                     UNION SELECT h.person_id FROM task_helper h LEFT JOIN task t ON t.id = h.task_id WHERE t.state = 'OPEN' AND t.deleted_at IS NULL %1$s)""";

    private final JdbcClient jdbc;

    LoadQueries(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Listing<Load> loads() {
        return LOADS.in(jdbc);
    }

    public Listing<Loads.TaskTitle> titles(TaskScope scope) {
        return ScopeSql.tasks(TITLES.in(jdbc), scope);
    }

    public Listing<Loads.TaskTitle> titlesHeldBy(PersonId person, TaskScope scope) {
        return titles(scope).where(TaskSql.HELD, "holder", person);
    }

    /** Active people, and deactivated ones who still have work. Those with work come first. The caller has checked that the reader sees the project. */
    public Page<Load> colleaguesOf(PersonId reader, Colleagues wanted, Paging paging) {
        if (wanted.among().filter(List::isEmpty).isPresent()) {
            return new Page<>(List.of(), null, 0);
        }
        String hasWork = HAS_WORK.formatted("");
        Page<PersonId> page = PEOPLE.in(jdbc)
                .where("p.id <> :reader", "reader", reader)
                .where("p.id IN (:among)", "among", wanted.among().orElse(null))
                .where("p.id IN (SELECT person_id FROM group_member WHERE group_id = :group)", "group", wanted.group())
                .where(HAS_WORK.formatted("AND t.project_id = :project"), "project", wanted.project())
                .where("p.status = 'ACTIVE' OR " + hasWork)
                .sorted("CASE WHEN " + hasWork + " THEN 0 ELSE 1 END, p.sort_key, p.id", paging);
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
}
