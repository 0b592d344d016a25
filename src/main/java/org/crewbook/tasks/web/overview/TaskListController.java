package org.crewbook.tasks.web.overview;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Picker;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Violation;
import org.crewbook.tasks.Slots;
import org.crewbook.tasks.application.BulkTaskService;
import org.crewbook.tasks.application.query.TaskFilter;
import org.crewbook.tasks.application.query.TaskQueries;
import org.crewbook.tasks.application.query.TaskView;
import org.crewbook.tasks.domain.Label;
import org.crewbook.tasks.domain.TaskState;
import org.crewbook.tasks.web.TaskPresenter;
import org.crewbook.tasks.web.TaskRow;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The list, its filters, and doing one thing to the tasks that are ticked on it. */
@Controller
class TaskListController {

    private static final String NOBODY = "none";

    record BulkForm(
            @Nullable String ids,
            @Nullable String assigneeId,
            @Nullable String labels,
            @Nullable String holders) {

        /** Who had each task on the page, as its number, a colon and their id. */
        Optional<Map<Long, PersonId>> seenWith() {
            return Optional.ofNullable(holders)
                    .map(shown -> Form.valuesOf(shown).stream()
                            .map(pair -> pair.split(":", 2))
                            .collect(Collectors.toMap(
                                    pair -> Fields.number("ids", pair[0]),
                                    pair -> new PersonId(Fields.uuid("ids", pair[pair.length - 1])),
                                    (first, again) -> first)));
        }

        /** Unassigning has to be picked, so that a menu left untouched takes nobody's tasks away. */
        @Nullable
        PersonId assigneeFor(BulkTaskService.Action action) {
            return action != BulkTaskService.Action.ASSIGN || NOBODY.equals(assigneeId)
                    ? null
                    : new PersonId(Fields.uuid("assigneeId", assigneeId));
        }

        BulkTaskService.Order orderTo(@Nullable String action) {
            List<Long> tasks = chosen();
            BulkTaskService.Action wanted = Fields.choice("action", action, BulkTaskService.Action.class);
            return new BulkTaskService.Order(tasks, wanted, assigneeFor(wanted), Label.separate(labels), seenWith());
        }

        List<Long> chosen() {
            return Form.valuesOf(ids).stream()
                    .map(id -> Fields.number("ids", id))
                    .toList();
        }
    }

    /**
     * What is shown beside the rows.
     *
     * @param more whether to show every filter
     * @param select whether rows can be ticked
     */
    record Shown(@Nullable String more, @Nullable String select) {}

    record Row(TaskRow task, boolean selecting, boolean ticked, boolean readerIsFull) {}

    private final TaskQueries queries;
    private final BulkTaskService bulk;
    private final PeopleDirectory people;
    private final TaskPresenter presenter;

    TaskListController(TaskQueries queries, BulkTaskService bulk, PeopleDirectory people, TaskPresenter presenter) {
        this.queries = queries;
        this.bulk = bulk;
        this.people = people;
        this.presenter = presenter;
    }

    @GetMapping("/tasks")
    ModelAndView show(Actor actor, TaskFilter filter, Paging paging, BulkForm form, Shown shown, PageContext context) {
        if (Fields.given(filter.holder()).isPresent()
                && Fields.given(filter.assignee()).isPresent()) {
            // Choosing an assignee leaves "My work": no task is both one person's and another's.
            return context.redirect(Redirect.to(context.here("holder")));
        }
        return list(actor, filter, paging, form, shown, context);
    }

    /** The menus of people, labels and projects can be long, so they are read only when they are asked for. */
    private ModelAndView list(
            Actor actor, TaskFilter filter, Paging paging, BulkForm bulkForm, Shown shown, PageContext context) {
        Wording wording = context.wording();
        Page<TaskView> tasks = queries.list(actor, filter, paging);
        Form form = context.form(bulkForm);
        boolean selecting =
                Fields.given(shown.select()).isPresent() || !form.value("ids").isEmpty();
        ModelAndView page = new ModelAndView("tasks/list")
                .addObject(
                        "page",
                        new Page<>(rowsOf(actor, tasks.items(), selecting, form, context), tasks.next(), tasks.total()))
                .addObject("filter", filter)
                .addObject("states", Choice.ofAll(TaskState.values(), "task.state.", wording))
                .addObject("form", form)
                .addObject("selecting", selecting)
                .addObject("people", selecting ? bulkPicker(form, context) : null);
        boolean inUse = Stream.of(shown.more(), filter.assignee(), filter.label(), filter.project(), filter.due())
                .anyMatch(value -> Fields.given(value).isPresent());
        return inUse
                ? page.addObject("menus", FilterMenu.all(filter, queries, wording))
                        .addObject("assignees", FilterMenu.assignees(filter, people.candidates(), context))
                : page;
    }

    @PostMapping("/tasks")
    @OnRefusal(show = "selection")
    ModelAndView apply(
            Actor actor,
            BulkForm form,
            @RequestParam @Nullable String action,
            @RequestParam @Nullable String confirmed,
            PageContext context) {
        BulkTaskService.Order order = form.orderTo(action);
        if (order.action() == BulkTaskService.Action.COMPLETE) {
            requireDoers(order.ids());
        }
        if (order.action() == BulkTaskService.Action.DELETE
                && confirmed == null
                && !order.ids().isEmpty()) {
            return new ModelAndView("tasks/bulk-delete")
                    .addObject("tasks", queries.among(order.ids()))
                    .addObject("form", context.form(form));
        }
        Redirect done = context.once(() -> {
            int changed = bulk.apply(actor, order);
            return Redirect.to(context.here("select")).withNotice("bulk.done." + order.action(), changed);
        });
        return context.redirect(done);
    }

    ModelAndView selection(Actor actor, TaskFilter filter, Paging paging, BulkForm form, PageContext context) {
        return list(actor, filter, paging, form, new Shown(null, "on"), context);
    }

    /** Such a task is completed by itself, on a page that asks who did it. */
    private void requireDoers(List<Long> ids) {
        queries.among(ids.stream().limit(BulkTaskService.MOST_TASKS).toList()).stream()
                .filter(TaskView::needsDoer)
                .findFirst()
                .ifPresent(task -> {
                    throw Violation.of("TASK.NEEDS_DOER")
                            .with("title", task.title())
                            .refusal();
                });
    }

    private List<Row> rowsOf(Actor reader, List<TaskView> tasks, boolean selecting, Form form, PageContext context) {
        Map<PersonId, Slots> slots = presenter.slotsFor(tasks, reader, context.wording());
        boolean full = requireNonNull(slots.get(reader.id())).isFull();
        return presenter.rows(tasks, slots, context.wording()).stream()
                .map(task ->
                        new Row(task, selecting, selecting && form.has("ids", task.id()), full && task.isUpForGrabs()))
                .toList();
    }

    private Picker bulkPicker(Form form, PageContext context) {
        Wording wording = context.wording();
        List<Choice> fixed = List.of(
                new Choice("", wording.text("schedule.choosePerson")),
                new Choice(NOBODY, wording.text("task.unassigned")));
        return presenter.picker("assigneeId", form, fixed, Optional.empty(), context);
    }
}
