package org.crewbook.tasks.web.overview;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.Slots;
import org.crewbook.tasks.application.SavedFilterService;
import org.crewbook.tasks.application.query.LabelQueries;
import org.crewbook.tasks.application.query.ProjectQueries;
import org.crewbook.tasks.application.query.ProjectView;
import org.crewbook.tasks.application.query.TaskFilter;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.TaskDetails;
import org.crewbook.tasks.domain.TaskScope;
import org.crewbook.tasks.domain.TaskState;
import org.crewbook.tasks.web.TaskPresenter;
import org.crewbook.tasks.web.TaskRow;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Puts a list of tasks together: of them all, or of one project. */
@Component
class TaskListAssembler {

    static final String ALL = "/tasks";
    static final String OF_PROJECT = "/projects/{projectId}";

    /**
     * What is shown beside the rows.
     *
     * @param more whether to show every filter
     * @param select whether rows can be ticked
     */
    record Shown(@Nullable String more, @Nullable String select) {}

    /**
     * One line of the list.
     *
     * @param holder the HTML of whoever has the task
     * @param claim the label of the button that takes it, if it can be taken
     */
    record Row(
            TaskRow task,
            String href,
            boolean ticked,
            @Nullable String holder,
            @Nullable String claim) {
        public String look() {
            return task.open() ? "task" : "task task-done";
        }
    }

    private final TaskQueries queries;
    private final ProjectQueries projects;
    private final LabelQueries labels;
    private final SavedFilterService filters;
    private final PeopleDirectory people;
    private final TaskPresenter presenter;
    private final PersonChips chips;

    TaskListAssembler(
            TaskQueries queries,
            ProjectQueries projects,
            LabelQueries labels,
            SavedFilterService filters,
            PeopleDirectory people,
            TaskPresenter presenter,
            PersonChips chips) {
        this.queries = queries;
        this.projects = projects;
        this.labels = labels;
        this.filters = filters;
        this.people = people;
        this.presenter = presenter;
        this.chips = chips;
    }

    /** The menus of people, labels and projects can be long, so they are read only when they are asked for. */
    ModelAndView show(Actor actor, TaskFilter filter, Paging paging, ListForm typed, Shown shown, PageContext context) {
        Wording wording = context.wording();
        Optional<ProjectView> project = Optional.ofNullable(Fields.uuidIfGiven("projectId", filter.projectId()))
                .map(id -> projects.get(actor, id, wording));
        Page<TaskView> tasks = queries.list(actor, filter, paging.roughlyCounted());
        Form form = context.form(typed, TaskDetails.TITLE, SavedFilterService.NAME);
        boolean selecting =
                Fields.given(shown.select()).isPresent() || !form.value("ids").isEmpty();
        Map<PersonId, Slots> slots = presenter.slotsFor(tasks.items(), actor, wording);
        boolean full = requireNonNull(slots.get(actor.id())).isFull();
        List<Row> rows = presenter.rows(tasks.items(), slots, project.isEmpty(), wording).stream()
                .map(task -> new Row(
                        task,
                        context.root() + "/tasks/" + task.id(),
                        selecting && form.has("ids", task.id()),
                        Optional.ofNullable(task.holder()).map(chips::htmlOf).orElse(null),
                        task.isUpForGrabs() && !selecting
                                ? wording.text(full || task.blocked() ? "task.claimQueued" : "task.claim")
                                : null))
                .toList();
        ModelAndView page = new ModelAndView("tasks/list")
                .addObject("page", new Page<>(rows, tasks.next(), tasks.total()))
                .addObject(
                        "count",
                        tasks.total() > Paging.ROUGH_COUNT
                                ? wording.text("task.countOver", Paging.ROUGH_COUNT)
                                : wording.text("task.count", tasks.total()))
                .addObject("project", project.orElse(null))
                .addObject("path", project.map(its -> "/projects/" + its.id()).orElse(ALL))
                .addObject("filter", filter)
                .addObject("savedFilters", project.isEmpty() ? filters.of(actor) : List.of())
                .addObject("states", Choice.ofAll(TaskState.values(), "task.state.", wording))
                .addObject("form", form)
                .addObject("selecting", selecting);
        if (selecting) {
            addBulkMenus(page, actor, form, context);
        }
        boolean inUse = Stream.of(
                        shown.more(),
                        filter.assignee(),
                        filter.label(),
                        filter.project(),
                        filter.due(),
                        filter.columnId())
                .anyMatch(value -> Fields.given(value).isPresent());
        return inUse
                ? page.addObject("menus", menus(actor, filter, project, wording))
                        .addObject("assignees", FilterMenu.assignees(filter, people.candidates(), context))
                : page;
    }

    private List<FilterMenu> menus(Actor reader, TaskFilter filter, Optional<ProjectView> project, Wording wording) {
        TaskScope scope = TaskScope.of(reader);
        return List.of(
                FilterMenu.ofNames(
                        "label",
                        labels.all(scope).stream()
                                .map(LabelQueries.LabelView::name)
                                .toList(),
                        filter.label(),
                        wording),
                project.map(its -> FilterMenu.ofColumns(its, filter.columnId(), wording))
                        .orElseGet(() -> FilterMenu.ofNames(
                                "project",
                                projects.all(scope).stream()
                                        .map(ProjectQueries.Named::name)
                                        .distinct()
                                        .toList(),
                                filter.project(),
                                wording)),
                FilterMenu.ofDues(filter.due(), wording),
                FilterMenu.ofOrders(filter.sort(), wording));
    }

    private void addBulkMenus(ModelAndView page, Actor reader, Form form, PageContext context) {
        Wording wording = context.wording();
        List<Choice> fixed = List.of(
                new Choice("", wording.text("schedule.choosePerson")),
                new Choice(ListForm.NONE, wording.text("task.unassigned")));
        List<Choice> targets =
                new ArrayList<>(presenter.projectMenu(reader, wording.text("project.choose"), "", wording));
        targets.add(1, new Choice(ListForm.NONE, wording.text("project.no")));
        page.addObject("people", presenter.picker("assigneeId", form, fixed, Optional.empty(), context))
                .addObject("targets", targets);
    }
}
