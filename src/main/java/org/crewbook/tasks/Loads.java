package org.crewbook.tasks;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.crewbook.platform.database.Candidates;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Violation;
import org.crewbook.tasks.application.query.LoadQueries;
import org.crewbook.tasks.domain.TaskScope;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Reads how full people are, and with what. Without a reader, it names only the tasks that every member may see. */
@Service
public class Loads {

    /** A task by number and title. */
    public record TaskTitle(long id, String title) {}

    private final LoadQueries queries;

    Loads(LoadQueries queries) {
        this.queries = queries;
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
        return queries.colleaguesOf(reader, new LoadQueries.Colleagues(among, null, null), paging);
    }

    /** The slots of several people, in one query. */
    public Map<PersonId, Slots> slotsOf(Collection<PersonId> people, Wording wording) {
        if (people.isEmpty()) {
            return Map.of();
        }
        return queries.loads().among("p.id", people).all(ListOrder.byName("p")).stream()
                .collect(Collectors.toMap(load -> load.person().id(), load -> Slots.of(load, wording)));
    }

    /** Everyone who can be given a task, and the present assignee even if they no longer can. */
    public List<Load> candidates(@Nullable PersonId assignee) {
        return pickable(assignee).all();
    }

    /** The same, for a picker. */
    public Candidates<Load> pickable(@Nullable PersonId assignee) {
        return queries.pickableIn(null, assignee);
    }

    public boolean hasMoreCandidatesThan(int most) {
        return pickable(null).exceed(most);
    }

    public List<TaskTitle> openTasksOf(PersonId person) {
        return inSlotsOf(person, TaskScope.COMMON);
    }

    /** What fills their slots, as assignee or as helper. */
    public List<TaskTitle> openTasksOf(Actor reader, PersonId person) {
        return inSlotsOf(person, TaskScope.of(reader));
    }

    /** Open and completed together. */
    public long countTasksOf(PersonId person) {
        return queries.titles(TaskScope.SYSTEM)
                .where("t.assignee_id = :person", "person", person)
                .count();
    }

    /** The front of their queue, in its order. */
    public List<TaskTitle> queueOf(PersonId person, int most) {
        return waitingFor(person, most, TaskScope.COMMON);
    }

    public List<TaskTitle> ownQueueOf(Actor reader, int most) {
        return waitingFor(reader.id(), most, TaskScope.of(reader));
    }

    private List<TaskTitle> inSlotsOf(PersonId person, TaskScope scope) {
        return queries.titlesInSlotsOf(person, scope).all(ListOrder.newestFirst("t.id"));
    }

    private List<TaskTitle> waitingFor(PersonId person, int most, TaskScope scope) {
        return queries.titles(scope)
                .where("t.waiting_for_id = :person", "person", person)
                .page(ListOrder.ranked("t.queue_position", "t.id"), new Paging(most, null).uncounted())
                .items();
    }

    private Listing<Load> present() {
        return queries.loads().where("p.status <> 'REMOVED'");
    }
}
