package org.crewbook.shifts.web.hours;

import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shifts.DutyProgress;
import org.crewbook.shifts.application.Coordinators;
import org.crewbook.shifts.application.ShiftQueries;
import org.crewbook.shifts.application.hours.WorkQueries;
import org.crewbook.shifts.application.hours.WorkService;
import org.crewbook.shifts.application.hours.WorkView;
import org.crewbook.shifts.domain.hours.Hours;
import org.crewbook.shifts.domain.hours.WorkEntry;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/hours")
class HoursController {

    private static final String APPROVALS = "/hours/approvals";

    record WorkForm(
            @Nullable String text,
            @Nullable String date,
            @Nullable String hours) {}

    private final WorkService work;
    private final WorkQueries queries;
    private final DutyProgress duties;
    private final ShiftQueries shifts;
    private final Coordinators coordinators;
    private final PeopleDirectory people;
    private final SettingsService settings;

    HoursController(
            WorkService work,
            WorkQueries queries,
            DutyProgress duties,
            ShiftQueries shifts,
            Coordinators coordinators,
            PeopleDirectory people,
            SettingsService settings) {
        this.work = work;
        this.queries = queries;
        this.duties = duties;
        this.shifts = shifts;
        this.coordinators = coordinators;
        this.people = people;
        this.settings = settings;
    }

    /** One's own, unless the address names someone. */
    @GetMapping
    ModelAndView show(
            Actor actor, @RequestParam @Nullable PersonId personId, WorkForm form, Paging paging, PageContext context) {
        PersonId person = personId == null ? actor.id() : personId;
        LocalDate today = settings.today();
        return new ModelAndView("shifts/hours", "page", queries.of(actor, person, paging))
                .addObject("person", people.get(actor, person))
                .addObject("duties", duties.of(actor, person))
                .addObject(
                        "thisYear",
                        queries.worked(actor, person, Optional.of(today.withDayOfYear(1)), Optional.empty())
                                .toString())
                .addObject("decides", queries.decidesFor(actor, person))
                .addObject("leads", coordinators.leadsAnything(actor))
                .addObject("form", context.form(form, WorkEntry.Work.TEXT).orElse("date", today.toString()));
    }

    @PostMapping
    @Idempotent
    @OnRefusal(show = "show")
    Redirect log(Actor actor, @RequestParam @Nullable PersonId personId, WorkForm form, PageContext context) {
        PersonId person = personId == null ? actor.id() : personId;
        WorkView entry = work.log(
                actor,
                person,
                WorkEntry.Work.typed(form.date(), () -> Hours.typed(form.hours(), context.amounts()), form.text()));
        return Redirect.to(actor.is(person) ? "/hours" : "/hours?personId=" + person)
                .withNotice("hours.now." + entry.status());
    }

    @GetMapping("/approvals")
    ModelAndView approvals(Actor actor, Paging paging) {
        return new ModelAndView("shifts/approvals", "page", queries.toDecide(actor, paging))
                .addObject(
                        "unconfirmed",
                        shifts.unconfirmed(actor, Paging.first().uncounted()).items())
                .addObject("leads", true);
    }

    @PostMapping("/{id}/decide")
    @Idempotent
    @OnRefusal(redirect = APPROVALS, back = true)
    Redirect decide(
            Actor actor,
            @PathVariable UUID id,
            @RequestParam(defaultValue = "false") boolean approved,
            PageContext context) {
        WorkView entry = work.decide(actor, id, approved ? WorkEntry.Status.APPROVED : WorkEntry.Status.DECLINED);
        return Redirect.to(context.back(APPROVALS)).withNotice("hours.now." + entry.status());
    }

    @PostMapping("/{id}/delete")
    @OnRefusal(redirect = "/hours", back = true)
    Redirect remove(Actor actor, @PathVariable UUID id, PageContext context) {
        work.remove(actor, id);
        return Redirect.to(context.back("/hours")).withNotice("detail.removed");
    }
}
