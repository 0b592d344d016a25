package org.crewbook.tasks;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crewbook.platform.database.Candidates;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Reads how full people are, and with what. */
@Service
public class Loads {

    /** A task by number and title. */
    public record TaskTitle(long id, String title) {}

    private static final Listing.Source<Load> LOADS = new Listing.Source<>(
            """
            p.id AS person_id, p.name AS person_name, p.namesake AS person_namesake,
            (SELECT COUNT(*) FROM task t WHERE t.assignee_id = p.id AND t.state = 'OPEN') AS active,
            (SELECT COUNT(*) FROM task t WHERE t.waiting_for_id = p.id) AS waiting, w.task_limit, w.own_limit, w.taking_work""",
            "person p",
            "LEFT JOIN workload w ON w.person_id = p.id",
            (row, number) -> new Load(
                    Columns.person(row, "person"),
                    row.getInt("active"),
                    row.getInt("waiting"),
                    row.getInt("task_limit"),
                    row.getBoolean("own_limit"),
                    row.getBoolean("taking_work")));

    private static final Listing.Source<TaskTitle> TITLES = new Listing.Source<>(
            "t.id, t.title", "task t", "", (row, number) -> new TaskTitle(row.getLong("id"), row.getString("title")));

    private final JdbcClient jdbc;

    Loads(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    public Page<Load> list(Paging paging) {
        return present().page(ListOrder.byName("p"), paging);
    }

    public Load of(PersonId person) {
        return present()
                .where("p.id = :id", "id", person)
                .one()
                .orElseThrow(() -> Refusal.notFound(Violation.of("PERSON.NOT_FOUND")));
    }

    /** The others who belong on the board: active people, and deactivated ones who still have work. */
    public Page<Load> colleaguesOf(PersonId reader, Optional<List<PersonId>> among, Paging paging) {
        if (among.filter(List::isEmpty).isPresent()) {
            return new Page<>(List.of(), null, 0);
        }
        return LOADS.in(jdbc)
                .where("p.id <> :reader", "reader", reader)
                .where("p.id IN (:among)", "among", among.orElse(null))
                .where(
                        "p.status = 'ACTIVE' OR EXISTS (SELECT 1 FROM task t WHERE t.assignee_id = p.id AND t.state = 'OPEN')")
                .page(ListOrder.byName("p"), paging);
    }

    /** The slots of several people, in one query. */
    public Map<PersonId, Slots> slotsOf(Collection<PersonId> people, Wording wording) {
        if (people.isEmpty()) {
            return Map.of();
        }
        return LOADS.in(jdbc).where("p.id IN (:ids)", "ids", people).all(ListOrder.byName("p")).stream()
                .collect(Collectors.toMap(load -> load.person().id(), load -> Slots.of(load, wording)));
    }

    /** Everyone who can be given a task, and the present assignee even if they no longer can. */
    public List<Load> candidates(@Nullable PersonId assignee) {
        return takingWork(assignee).all(ListOrder.byName("p"));
    }

    public boolean hasMoreCandidatesThan(int most) {
        return LOADS.in(jdbc).where("p.status = 'ACTIVE'").hasMoreThan(most);
    }

    public List<TaskTitle> openTasksOf(PersonId person) {
        return assignedTo(person).where("t.state = 'OPEN'").all(ListOrder.newestFirst("t.id"));
    }

    /** Open and completed together. */
    public long countTasksOf(PersonId person) {
        return assignedTo(person).count();
    }

    /** Everyone who can be given a task, and the present assignee even if they no longer can, for a picker. */
    public Candidates<Load> pickable(@Nullable PersonId assignee) {
        return new Candidates<>(
                () -> takingWork(assignee), "p.id", "p.name_folded LIKE :folded", ListOrder.byName("p"));
    }

    /** The front of their queue, in its order. */
    public List<TaskTitle> queueOf(PersonId person, int most) {
        return TITLES.in(jdbc)
                .where("t.waiting_for_id = :person", "person", person)
                .page(ListOrder.ranked("t.queue_position", "t.id"), new Paging(most, null).uncounted())
                .items();
    }

    private Listing<Load> takingWork(@Nullable PersonId assignee) {
        return assignee == null
                ? LOADS.in(jdbc).where("p.status = 'ACTIVE'")
                : LOADS.in(jdbc).where("p.status = 'ACTIVE' OR p.id = :id", "id", assignee);
    }

    private Listing<Load> present() {
        return LOADS.in(jdbc).where("p.status <> 'REMOVED'");
    }

    private Listing<TaskTitle> assignedTo(PersonId person) {
        return TITLES.in(jdbc).where("t.assignee_id = :person", "person", person);
    }
}
