package org.crewbook.tasks.web.overview;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.people.Audiences;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.tasks.Load;
import org.crewbook.tasks.Loads;
import org.crewbook.tasks.Slots;
import org.crewbook.tasks.application.query.LoadQueries;
import org.crewbook.tasks.application.query.ProjectQueries;
import org.crewbook.tasks.application.query.TaskFilter;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.web.TaskPresenter;
import org.crewbook.tasks.web.TaskRow;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

/** A column for unassigned work, and one for each person: the reader's own first, then those with work, a page at a time. */
@Controller
class BoardController {

    record BoardFilter(
            @Nullable String name,
            @Nullable String projectId,
            @Nullable String group) {}

    /**
     * A task in someone's column.
     *
     * @param task none for a private one that the reader may not see
     * @param place in their queue, counted from 1
     */
    record Card(@Nullable TaskRow task, boolean helping, int place) {}

    record Column(Slots slots, List<Card> active, List<Card> queue, int beyondTheFront) {}

    private static final int PEOPLE_PER_PAGE = 11;
    private static final int UNASSIGNED_SHOWN = 12;
    private static final int QUEUE_SHOWN = 10;

    private final TaskQueries queries;
    private final ProjectQueries projects;
    private final Loads loads;
    private final LoadQueries colleagues;
    private final PeopleDirectory people;
    private final Audiences audiences;
    private final TaskPresenter presenter;

    BoardController(
            TaskQueries queries,
            ProjectQueries projects,
            Loads loads,
            LoadQueries colleagues,
            PeopleDirectory people,
            Audiences audiences,
            TaskPresenter presenter) {
        this.queries = queries;
        this.projects = projects;
        this.loads = loads;
        this.colleagues = colleagues;
        this.people = people;
        this.audiences = audiences;
        this.presenter = presenter;
    }

    @GetMapping("/board")
    ModelAndView show(Actor actor, BoardFilter filter, Paging paging, PageContext context) {
        Wording wording = context.wording();
        Optional<UUID> project = Optional.ofNullable(Fields.uuidIfGiven("projectId", filter.projectId()))
                .map(id -> projects.require(TaskScope.of(actor), id).id());
        Optional<List<PersonId>> found = Fields.given(filter.name())
                .map(typed -> people.search(typed).stream().map(PersonName::id).toList());
        Page<Load> others = colleagues.colleaguesOf(
                actor.id(),
                new LoadQueries.Colleagues(found, Fields.uuidIfGiven("group", filter.group()), project.orElse(null)),
                new Paging(PEOPLE_PER_PAGE, paging.after()).uncounted());
        List<Load> shown = Stream.concat(Stream.of(loads.of(actor.id())), others.items().stream())
                .toList();
        List<Column> columns = columnsOf(shown, actor, project, wording);
        Page<TaskView> unassigned = queries.list(
                actor, TaskFilter.upForGrabs(filter.projectId()), new Paging(UNASSIGNED_SHOWN, null).roughlyCounted());
        return new ModelAndView("tasks/board")
                .addObject("mine", columns.get(0))
                .addObject("page", new Page<>(columns.subList(1, columns.size()), others.next(), others.total()))
                .addObject("counted", Paging.ROUGH_COUNT)
                .addObject(
                        "unassigned",
                        new Page<>(
                                presenter.rows(unassigned.items(), Map.of(), project.isEmpty(), wording).stream()
                                        .map(task -> new Card(task, false, 0))
                                        .toList(),
                                unassigned.next(),
                                unassigned.total()))
                .addObject("filter", filter)
                .addObject(
                        "projects",
                        presenter.projectMenu(
                                actor,
                                wording.text("board.anyProject"),
                                requireNonNullElse(filter.projectId(), ""),
                                wording))
                .addObject(
                        "groups",
                        Choice.menu(
                                wording.text("board.anyGroup"),
                                audiences.groups().stream()
                                        .map(group -> new Choice(group.id().toString(), group.name())),
                                wording.language()));
    }

    private List<Column> columnsOf(List<Load> shown, Actor reader, Optional<UUID> project, Wording wording) {
        List<TaskQueries.Held> held = queries.heldBy(
                TaskScope.of(reader),
                shown.stream().map(load -> load.person().id()).toList(),
                QUEUE_SHOWN);
        List<TaskView> seen =
                held.stream().flatMap(one -> one.task().stream()).distinct().toList();
        Map<Long, TaskRow> rows =
                presenter.rows(seen, presenter.slotsFor(seen, reader, wording), project.isEmpty(), wording).stream()
                        .collect(Collectors.toMap(TaskRow::id, row -> row));
        return shown.stream()
                .map(load -> {
                    PersonId person = load.person().id();
                    List<Card> active = new ArrayList<>();
                    List<Card> queue = new ArrayList<>();
                    int place = 0;
                    for (TaskQueries.Held one : held.stream()
                            .filter(candidate -> candidate.person().equals(person))
                            .toList()) {
                        place += one.waiting() ? 1 : 0;
                        if (project.isEmpty()
                                || one.task().map(TaskView::projectId).equals(project)) {
                            boolean helping = one.task()
                                    .filter(task -> task.helpers().contains(load.person()))
                                    .isPresent();
                            (one.waiting() ? queue : active)
                                    .add(new Card(
                                            one.task()
                                                    .map(task -> rows.get(task.id()))
                                                    .orElse(null),
                                            helping,
                                            place));
                        }
                    }
                    return new Column(Slots.of(load, wording), active, queue, load.waiting() - place);
                })
                .toList();
    }
}
