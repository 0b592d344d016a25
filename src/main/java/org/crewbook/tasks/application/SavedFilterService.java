package org.crewbook.tasks.application;

import java.util.List;
import java.util.UUID;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.people.PersonRemoved;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.Paging;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Folding;
import org.crewbook.shared.TextRule;
import org.crewbook.shared.Violation;
import org.crewbook.tasks.application.query.TaskFilter;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.domain.TaskRefusals;
import org.crewbook.tasks.domain.detail.DetailRules;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A person's own named lists. Nobody else sees them. */
@Service
public class SavedFilterService {

    /** A list of tasks, by the query of its address. */
    public record SavedFilter(UUID id, String name, String query) {}

    public static final TextRule NAME = TextRule.line("name", 1, 40);

    private static final int MOST = 20;

    private final JdbcClient jdbc;
    private final TaskQueries tasks;
    private final PeopleDirectory people;

    SavedFilterService(JdbcClient jdbc, TaskQueries tasks, PeopleDirectory people) {
        this.jdbc = jdbc;
        this.tasks = tasks;
        this.people = people;
    }

    public List<SavedFilter> of(Actor reader) {
        return jdbc.sql("SELECT id, name, query FROM saved_filter WHERE person_id = ? ORDER BY position")
                .param(reader.id().value())
                .query((row, number) ->
                        new SavedFilter(Columns.uuid(row, "id"), row.getString("name"), row.getString("query")))
                .list();
    }

    /** A filter that the list would refuse is refused here. */
    @Transactional
    public SavedFilter save(Actor actor, @Nullable String name, TaskFilter filter) {
        SavedFilter saved = new SavedFilter(UUID.randomUUID(), NAME.accept(name), filter.asQuery());
        tasks.list(actor, filter, new Paging(1, null).uncounted());
        people.hold("id", actor.id());
        List<SavedFilter> present = of(actor);
        if (present.stream().anyMatch(other -> Folding.of(other.name()).equals(Folding.of(saved.name())))) {
            throw Violation.of("FILTER.NAME_TAKEN")
                    .at("name")
                    .with("name", saved.name())
                    .refusal();
        }
        DetailRules.requireRoomFor("name", present.size(), MOST);
        jdbc.sql("INSERT INTO saved_filter (id, person_id, name, query) VALUES (?, ?, ?, ?)")
                .params(saved.id(), actor.id().value(), saved.name(), saved.query())
                .update();
        return saved;
    }

    @Transactional
    public void delete(Actor actor, UUID id) {
        if (jdbc.sql("DELETE FROM saved_filter WHERE id = ? AND person_id = ?")
                        .params(id, actor.id().value())
                        .update()
                == 0) {
            throw TaskRefusals.partNotFound();
        }
    }

    @EventListener
    void on(PersonRemoved removed) {
        jdbc.sql("DELETE FROM saved_filter WHERE person_id = ?")
                .param(removed.id().value())
                .update();
    }
}
