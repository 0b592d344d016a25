package org.crewbook.tasks.web.overview;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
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
import org.crewbook.platform.pages.Pieces;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.pages.Visit;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Violation;
import org.crewbook.tasks.Slots;
import org.crewbook.tasks.application.Bulk;
import org.crewbook.tasks.application.find.TaskFilter;
import org.crewbook.tasks.application.find.TaskQueries;
import org.crewbook.tasks.application.find.TaskView;
import org.crewbook.tasks.domain.Label;
import org.crewbook.tasks.domain.TaskState;
import org.crewbook.tasks.web.TaskDisplay;
import org.crewbook.tasks.web.TaskRow;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The list, its filters, and doing one thing to the tasks that are ticked on it. */
@Controller
class TaskListPage {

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
        PersonId assigneeFor(Bulk.Action action) {
            return action != Bulk.Action.ASSIGN || NOBODY.equals(assigneeId)
                    ? null
                    : new PersonId(Fields.uuid("assigneeId", assigneeId));
        }

        Bulk.Order orderTo(@Nullable String action) {
            List<Long> tasks = chosen();
            Bulk.Action wanted = Fields.choice("action", action, Bulk.Action.class);
            return new Bulk.Order(tasks, wanted, assigneeFor(wanted), Label.separate(labels), seenWith());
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

    record Row(TaskRow task, String root, boolean selecting, boolean ticked, boolean readerIsFull) {}

    private final TaskQueries queries;
    private final Bulk bulk;
    private final PeopleDirectory people;
    private final TaskDisplay display;
    private final Pieces pieces;

    TaskListPage(TaskQueries queries, Bulk bulk, PeopleDirectory people, TaskDisplay display, Pieces pieces) {
        this.queries = queries;
        this.bulk = bulk;
        this.people = people;
        this.display = display;
        this.pieces = pieces;
    }

    @GetMapping("/")
    String home() {
        return "redirect:/tasks";
    }

    @GetMapping("/tasks")
    ModelAndView show(Actor actor, TaskFilter filter, Paging paging, BulkForm form, Shown shown, Visit visit) {
        if (Fields.given(filter.holder()).isPresent()
                && Fields.given(filter.assignee()).isPresent()) {
            // Choosing an assignee leaves "My work": no task is both one person's and another's.
            return visit.redirect(Redirect.to(visit.here("holder")));
        }
        return list(actor, filter, paging, form, shown, visit);
    }

    /** The menus of people, labels and projects can be long, so they are read only when they are asked for. */
    private ModelAndView list(
            Actor actor, TaskFilter filter, Paging paging, BulkForm bulkForm, Shown shown, Visit visit) {
        Wording wording = visit.wording();
        Page<TaskView> tasks = queries.list(actor, filter, paging);
        Form form = visit.form(bulkForm);
        boolean selecting =
                Fields.given(shown.select()).isPresent() || !form.value("ids").isEmpty();
        ModelAndView page = new ModelAndView("tasks/list")
                .addObject(
                        "page",
                        new Page<>(rowsOf(actor, tasks.items(), selecting, form, visit), tasks.next(), tasks.total()))
                .addObject("filter", filter)
                .addObject("states", Choice.ofAll(TaskState.values(), "task.state.", wording))
                .addObject("form", form)
                .addObject("selecting", selecting)
                .addObject("people", selecting ? bulkMenu(wording) : List.of());
        boolean inUse = Stream.of(shown.more(), filter.assignee(), filter.label(), filter.project(), filter.due())
                .anyMatch(value -> Fields.given(value).isPresent());
        return inUse ? page.addObject("menus", FilterMenu.all(filter, people.everyone(), queries, wording)) : page;
    }

    @PostMapping("/tasks")
    @OnRefusal(show = "selection")
    ModelAndView apply(
            Actor actor,
            BulkForm form,
            @RequestParam @Nullable String action,
            @RequestParam @Nullable String confirmed,
            Visit visit) {
        Bulk.Order order = form.orderTo(action);
        if (order.action() == Bulk.Action.COMPLETE) {
            requireDoers(order.ids());
        }
        if (order.action() == Bulk.Action.DELETE
                && confirmed == null
                && !order.ids().isEmpty()) {
            return new ModelAndView("tasks/bulk-delete")
                    .addObject("tasks", queries.among(order.ids()))
                    .addObject("form", visit.form(form));
        }
        Redirect done = visit.once(() -> {
            int changed = bulk.apply(actor, order);
            return Redirect.to(visit.here("select")).withNotice("bulk.done." + order.action(), changed);
        });
        return visit.redirect(done);
    }

    ModelAndView selection(Actor actor, TaskFilter filter, Paging paging, BulkForm form, Visit visit) {
        return list(actor, filter, paging, form, new Shown(null, "on"), visit);
    }

    /** Such a task is completed by itself, on a page that asks who did it. */
    private void requireDoers(List<Long> ids) {
        queries.among(ids.stream().limit(Bulk.MOST_TASKS).toList()).stream()
                .filter(TaskView::needsDoer)
                .findFirst()
                .ifPresent(task -> {
                    throw Violation.of("TASK.NEEDS_DOER")
                            .with("title", task.title())
                            .refusal();
                });
    }

    private List<String> rowsOf(Actor reader, List<TaskView> tasks, boolean selecting, Form form, Visit visit) {
        Map<PersonId, Slots> slots = display.slotsFor(tasks, reader, visit.wording());
        boolean full = requireNonNull(slots.get(reader.id())).isFull();
        return display.rows(tasks, slots, visit.wording()).stream()
                .map(task -> new Row(
                        task,
                        visit.root(),
                        selecting,
                        selecting && form.has("ids", task.id()),
                        full && task.isUpForGrabs()))
                .map(row -> pieces.render("tasks/row", visit.language(), row))
                .toList();
    }

    private List<Choice> bulkMenu(Wording wording) {
        List<Choice> menu =
                new ArrayList<>(display.peopleMenu(wording.text("schedule.choosePerson"), Optional.empty(), wording));
        menu.add(1, new Choice(NOBODY, wording.text("task.unassigned")));
        return menu;
    }
}
