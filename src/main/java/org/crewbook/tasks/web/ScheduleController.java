package org.crewbook.tasks.web;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.people.PersonStanding;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.RecurrenceFields;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.TextRule;
import org.crewbook.tasks.application.query.ScheduleQueries;
import org.crewbook.tasks.application.query.ScheduleView;
import org.crewbook.tasks.application.schedule.ScheduleService;
import org.crewbook.tasks.domain.TaskDetails;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/schedules")
class ScheduleController {

    private static final TextRule[] TEXTS = {TaskDetails.TITLE, TaskDetails.DESCRIPTION};

    private final ScheduleService schedules;
    private final ScheduleQueries queries;
    private final PeopleDirectory people;
    private final TaskPresenter presenter;
    private final SettingsService settings;

    ScheduleController(
            ScheduleService schedules,
            ScheduleQueries queries,
            PeopleDirectory people,
            TaskPresenter presenter,
            SettingsService settings) {
        this.schedules = schedules;
        this.queries = queries;
        this.people = people;
        this.presenter = presenter;
        this.settings = settings;
    }

    @GetMapping
    ModelAndView list(Actor actor, Paging paging) {
        return new ModelAndView("tasks/schedules")
                .addObject("page", queries.list(actor, paging))
                .addObject("names", names());
    }

    @GetMapping("/new")
    ModelAndView creationForm(Actor actor, PageContext context) {
        return page(actor, context.newForm(ScheduleForm.startingOn(settings.today()), TEXTS), context);
    }

    @GetMapping("/{id}")
    ModelAndView editForm(Actor actor, @PathVariable UUID id, PageContext context) {
        ScheduleView saved = queries.get(actor, id);
        return editPage(actor, saved, context.editForm(ScheduleForm.of(saved), TEXTS), context);
    }

    /** Adding someone to the rotation, or taking them out, shows the form again and saves nothing. */
    @PostMapping(
            path = {"/new", "/{id}"},
            params = "without")
    ModelAndView rearrange(
            Actor actor,
            @PathVariable(required = false) @Nullable UUID id,
            @RequestParam long without,
            ScheduleForm form,
            PageContext context) {
        if (id == null) {
            return page(actor, context.form(form.rearranged(without), TEXTS), context);
        }
        ScheduleView saved = queries.get(actor, id);
        return editPage(
                actor, saved, context.editedForm(form.rearranged(without), ScheduleForm.of(saved), TEXTS), context);
    }

    @PostMapping("/new")
    @Idempotent
    @OnRefusal(show = "creationForm")
    Redirect create(Actor actor, ScheduleForm form) {
        return saved(schedules.create(actor, form.chore(), false));
    }

    @PostMapping("/{id}")
    @Idempotent
    @OnRefusal(show = "editForm")
    Redirect edit(Actor actor, @PathVariable UUID id, ScheduleForm form, PageContext context) {

        ScheduleForm merged = context.merge(ScheduleForm.class, form, () -> ScheduleForm.of(queries.get(actor, id)))
                .followingStartOf(queries.get(actor, id).recurrence());
        long version = Fields.number("version", merged.version());
        return saved(schedules.change(actor, id, version, merged.chore(), merged.paused() != null));
    }

    @PostMapping("/{id}/delete")
    @Idempotent
    @OnRefusal(redirect = "/schedules")
    Redirect delete(Actor actor, @PathVariable UUID id) {

        schedules.delete(actor, id);
        return Redirect.to("/schedules").withNotice("schedule.deleted");
    }

    private static Redirect saved(ScheduleView schedule) {
        return Redirect.to("/schedules").withNotice("schedule.saved", schedule.title());
    }

    private ModelAndView page(Actor actor, Form form, PageContext context) {
        Wording wording = context.wording();
        Map<PersonId, String> names = names();
        ModelAndView page = new ModelAndView("tasks/schedule", "names", names);
        Map<String, String> byId = names.entrySet().stream()
                .collect(Collectors.toMap(person -> person.getKey().toString(), Map.Entry::getValue));
        List<Choice> turns = Form.valuesOf(form.value("rotation")).stream()
                .filter(byId::containsKey)
                .map(person -> new Choice(person, byId.getOrDefault(person, "")))
                .toList();
        return RecurrenceFields.withMenus(page, wording)
                .addObject("form", form)
                .addObject("turns", turns)
                .addObject(
                        "projects",
                        presenter.projectMenu(actor, wording.text("project.no"), form.value("projectId"), wording))
                .addObject(
                        "people",
                        presenter.picker(
                                "nextId",
                                form,
                                List.of(new Choice("", wording.text("schedule.choosePerson"))),
                                Optional.empty(),
                                context));
    }

    private Map<PersonId, String> names() {
        return people.everyone().stream().collect(Collectors.toMap(PersonStanding::id, PersonStanding::label));
    }

    private ModelAndView editPage(Actor actor, ScheduleView saved, Form form, PageContext context) {
        Wording wording = context.wording();
        form.savedAs("every", wording.describe(saved.recurrence()))
                .savedAs("weekdays", "")
                .savedAs("start", wording.date(saved.recurrence().start()))
                .savedAs("rotation", saved.rotation().stream().map(names()::get).collect(Collectors.joining(", ")));
        return page(actor, form, context).addObject("schedule", saved);
    }
}
