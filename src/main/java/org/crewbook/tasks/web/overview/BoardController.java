package org.crewbook.tasks.web.overview;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.tasks.Load;
import org.crewbook.tasks.Loads;
import org.crewbook.tasks.Slots;
import org.crewbook.tasks.application.query.TaskFilter;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.web.TaskPresenter;
import org.crewbook.tasks.web.TaskRow;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** A column for unassigned work, and one for each person, a page of people at a time with the reader's own first. */
@Controller
class BoardController {

    record Column(Slots slots, List<TaskRow> active, List<TaskRow> queue) {

        public int hiddenInQueue() {
            return Math.max(0, slots.waiting() - queue.size());
        }
    }

    private static final int PEOPLE_PER_PAGE = 11;
    private static final int UNASSIGNED_SHOWN = 12;
    private static final int QUEUE_SHOWN = 10;

    private final TaskQueries queries;
    private final Loads loads;
    private final PeopleDirectory people;
    private final TaskPresenter presenter;

    BoardController(TaskQueries queries, Loads loads, PeopleDirectory people, TaskPresenter presenter) {
        this.queries = queries;
        this.loads = loads;
        this.people = people;
        this.presenter = presenter;
    }

    @GetMapping("/board")
    ModelAndView show(Actor actor, @RequestParam @Nullable String name, Paging paging, PageContext context) {
        Wording wording = context.wording();
        Optional<List<PersonId>> found = Fields.given(name)
                .map(typed -> people.search(typed).stream().map(PersonName::id).toList());
        Page<Load> others = loads.colleaguesOf(actor.id(), found, new Paging(PEOPLE_PER_PAGE, paging.after()));
        Map<PersonId, Slots> slots = new LinkedHashMap<>();
        Stream.concat(Stream.of(loads.of(actor.id())), others.items().stream())
                .forEach(load -> slots.put(load.person().id(), Slots.of(load, wording)));

        List<TaskRow> rows = presenter.rows(queries.openOf(slots.keySet(), QUEUE_SHOWN), slots, wording);
        List<Column> columns =
                slots.values().stream().map(person -> column(person, rows)).toList();
        Page<TaskView> unassigned = queries.list(actor, TaskFilter.UP_FOR_GRABS, new Paging(UNASSIGNED_SHOWN, null));
        return new ModelAndView("tasks/board")
                .addObject("mine", columns.get(0))
                .addObject("page", new Page<>(columns.subList(1, columns.size()), others.next(), others.total()))
                .addObject(
                        "unassigned",
                        new Page<>(
                                presenter.rows(unassigned.items(), Map.of(), wording),
                                unassigned.next(),
                                unassigned.total()))
                .addObject("name", name);
    }

    private static Column column(Slots person, List<TaskRow> rows) {
        List<TaskRow> theirs =
                rows.stream().filter(row -> person.equals(row.holder())).toList();
        return new Column(
                person,
                theirs.stream().filter(row -> !row.waiting()).toList(),
                theirs.stream().filter(TaskRow::waiting).toList());
    }
}
