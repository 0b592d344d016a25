package org.crewbook.tasks.web;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.people.PersonStanding;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.Outcome;
import org.crewbook.platform.pages.RecurrenceFields;
import org.crewbook.platform.pages.Visit;
import org.crewbook.platform.settings.Settings;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.application.schedule.ScheduleQueries;
import org.crewbook.tasks.application.schedule.ScheduleService;
import org.crewbook.tasks.application.schedule.ScheduleView;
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
class SchedulePages {

    private final ScheduleService schedules;
    private final ScheduleQueries queries;
    private final PeopleDirectory people;
    private final TaskDisplay display;
    private final Settings settings;

    SchedulePages(
            ScheduleService schedules,
            ScheduleQueries queries,
            PeopleDirectory people,
            TaskDisplay display,
            Settings settings) {
        this.schedules = schedules;
        this.queries = queries;
        this.people = people;
        this.display = display;
        this.settings = settings;
    }

    @GetMapping
    ModelAndView list(Paging paging) {
        return new ModelAndView("tasks/schedules")
                .addObject("page", queries.list(paging))
                .addObject("names", names());
    }

    @GetMapping("/new")
    ModelAndView creationForm(Visit visit) {
        return page(null, ScheduleForm.startingOn(settings.today()), visit);
    }

    @GetMapping("/{id}")
    ModelAndView editForm(@PathVariable UUID id, Visit visit) {
        return page(id, ScheduleForm.of(queries.get(id)), visit);
    }

    /** Adding someone to the rotation, or taking them out, shows the form again and saves nothing. */
    @PostMapping(
            path = {"/new", "/{id}"},
            params = "without")
    ModelAndView rearrange(
            @PathVariable(required = false) @Nullable UUID id,
            @RequestParam long without,
            ScheduleForm form,
            Visit visit) {
        return page(id, form.rearranged(without), visit);
    }

    @PostMapping("/new")
    ModelAndView create(Actor actor, ScheduleForm form, Visit visit) {
        return visit.submit(
                () -> saved(schedules.create(actor, form.chore(), false), visit), () -> page(null, form, visit));
    }

    @PostMapping("/{id}")
    ModelAndView edit(@PathVariable UUID id, ScheduleForm form, Visit visit) {
        return visit.submit(
                () -> {
                    ScheduleForm merged = visit.merge(ScheduleForm.class, form, () -> ScheduleForm.of(queries.get(id)))
                            .followingStartOf(queries.get(id).recurrence());
                    return saved(
                            schedules.change(
                                    id,
                                    Fields.number("version", merged.version()),
                                    merged.chore(),
                                    merged.paused() != null),
                            visit);
                },
                () -> page(id, form, visit));
    }

    @PostMapping("/{id}/delete")
    ModelAndView delete(@PathVariable UUID id, Visit visit) {
        return visit.press(
                () -> {
                    schedules.delete(id);
                    return visit.done("/schedules", "schedule.deleted");
                },
                "/schedules");
    }

    private static Outcome saved(ScheduleView schedule, Visit visit) {
        return visit.done("/schedules", "schedule.saved", schedule.title());
    }

    private ModelAndView page(@Nullable UUID id, ScheduleForm typed, Visit visit) {
        Wording wording = visit.wording();
        Map<PersonId, String> names = names();
        ModelAndView page = new ModelAndView("tasks/schedule", "names", names);
        Form form;
        if (id == null) {
            form = visit.form(typed, TaskDetails.TITLE, TaskDetails.DESCRIPTION);
        } else {
            ScheduleView saved = queries.get(id);
            page.addObject("schedule", saved);
            form = visit.editForm(typed, ScheduleForm.of(saved), TaskDetails.TITLE, TaskDetails.DESCRIPTION)
                    .savedAs("every", wording.describe(saved.recurrence()))
                    .savedAs("weekdays", "")
                    .savedAs("start", wording.date(saved.recurrence().start()))
                    .savedAs(
                            "rotation",
                            saved.rotation().stream().map(names::get).collect(Collectors.joining(", ")));
        }
        Map<String, String> byId = names.entrySet().stream()
                .collect(Collectors.toMap(person -> person.getKey().toString(), Map.Entry::getValue));
        List<Choice> turns = Visit.valuesOf(form.value("rotation")).stream()
                .filter(byId::containsKey)
                .map(person -> new Choice(person, byId.getOrDefault(person, "")))
                .toList();
        return RecurrenceFields.withMenus(page, wording)
                .addObject("form", form)
                .addObject("turns", turns)
                .addObject(
                        "people", display.peopleMenu(wording.text("schedule.choosePerson"), Optional.empty(), wording));
    }

    private Map<PersonId, String> names() {
        return people.everyone().stream().collect(Collectors.toMap(PersonStanding::id, PersonStanding::label));
    }
}
