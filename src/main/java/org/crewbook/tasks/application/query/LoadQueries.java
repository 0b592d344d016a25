package org.crewbook.tasks.application.query;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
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

    private static final String BY_NAME = "p.sort_key, p.id";
    private static final Listing.Source<PersonId> PEOPLE =
            new Listing.Source<>("p.id", "person p", "", (row, number) -> new PersonId(Columns.uuid(row, "id")));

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

    /** What fills their slots, as assignee or as helper. */
    public Listing<Loads.TaskTitle> titlesInSlotsOf(PersonId person, TaskScope scope) {
        return titles(scope).where("""
                t.id IN (SELECT id FROM task WHERE assignee_id = :holder AND state = 'OPEN'
                         UNION ALL SELECT h.task_id FROM task_helper h LEFT JOIN task o ON o.id = h.task_id
                                   WHERE h.person_id = :holder AND o.state = 'OPEN')""", "holder", person);
    }

    /** Active people, and deactivated ones who still have work. Those with work come first. The caller has checked that the reader sees the project. */
    public Page<Load> colleaguesOf(PersonId reader, Colleagues wanted, Paging paging) {
        Supplier<Listing<PersonId>> people = () -> PEOPLE.in(jdbc)
                .where("p.id <> :reader", "reader", reader)
                .among("p.id", wanted.among().orElse(null))
                .where("p.id IN (SELECT person_id FROM group_member WHERE group_id = :group)", "group", wanted.group());
        UUID project = wanted.project();
        Listing<PersonId> busy = project == null
                ? people.get().where(hasWork(""))
                : people.get().where(hasWork("AND t.project_id = :project"), "project", project);
        Listing<PersonId> idle =
                people.get().where(project == null ? "p.status = 'ACTIVE' AND NOT (" + hasWork("") + ")" : "1 = 0");
        Page<PersonId> page = oneAfterTheOther(busy, idle, paging);
        List<PersonId> ids = page.items();
        return new Page<>(
                loads().among("p.id", ids).all(ListOrder.byName("p")).stream()
                        .sorted(Comparator.comparing(
                                load -> ids.indexOf(load.person().id())))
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

    /** The first list is read only as far as the page, and counted only for a page that starts after its end. */
    private static Page<PersonId> oneAfterTheOther(Listing<PersonId> first, Listing<PersonId> second, Paging paging) {
        int offset = paging.offset();
        int wanted = paging.limit() + 1;
        List<PersonId> items = new ArrayList<>(first.slice(BY_NAME, offset, wanted));
        if (items.size() < wanted) {
            long skipped = items.isEmpty() && offset > 0 ? offset - first.count() : 0;
            items.addAll(second.slice(BY_NAME, skipped, wanted - items.size()));
        }
        return new Page<>(
                items.stream().limit(paging.limit()).toList(),
                items.size() == wanted ? Long.toString((long) offset + paging.limit()) : null,
                paging.countUpTo() == 0 ? items.size() : first.count() + second.count());
    }

    private static String hasWork(String narrowing) {
        return """
                EXISTS (SELECT 1 FROM task t WHERE t.assignee_id = p.id AND t.state = 'OPEN' %1$s)
                OR EXISTS (SELECT 1 FROM task t WHERE t.waiting_for_id = p.id %1$s)
                OR EXISTS (SELECT 1 FROM task_helper h LEFT JOIN task t ON t.id = h.task_id
                           WHERE h.person_id = p.id AND t.state = 'OPEN' AND t.deleted_at IS NULL %1$s)""".formatted(narrowing);
    }
}
