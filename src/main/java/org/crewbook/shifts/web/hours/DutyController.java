package org.crewbook.shifts.web.hours;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Objects;
import java.util.UUID;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.shifts.application.Coordinators;
import org.crewbook.shifts.application.hours.DutyQueries;
import org.crewbook.shifts.application.hours.DutyService;
import org.crewbook.shifts.application.hours.DutyView;
import org.crewbook.shifts.domain.hours.DutyTerms;
import org.crewbook.shifts.domain.hours.Exemption;
import org.crewbook.shifts.domain.hours.Hours;
import org.crewbook.shifts.web.ShiftPresenter;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/duties")
class DutyController {

    record DutyForm(
            @Nullable String name,
            @Nullable String groupId,
            @Nullable String hours,
            @Nullable String every,
            @Nullable String start,
            @Nullable String version) {

        static DutyForm of(DutyView duty, PageContext context) {
            return new DutyForm(
                    duty.name(),
                    Objects.toString(duty.groupId(), ""),
                    context.editable(new BigDecimal(duty.hours())),
                    duty.every().name(),
                    duty.start().toString(),
                    Long.toString(duty.version()));
        }

        DutyTerms read(PageContext context) {
            return DutyTerms.typed(
                    name,
                    Fields.uuidIfGiven("groupId", groupId),
                    () -> Hours.typed(hours, context.amounts()),
                    every,
                    start);
        }
    }

    /** The two small forms on a duty's page, and a day of the period that it shows. */
    record StandingForm(
            @Nullable String on,
            @Nullable String text,
            @Nullable String personId,
            @Nullable String start,
            @Nullable String end) {}

    private final DutyService duties;
    private final DutyQueries queries;
    private final Coordinators coordinators;
    private final ShiftPresenter presenter;
    private final SettingsService settings;

    DutyController(
            DutyService duties,
            DutyQueries queries,
            Coordinators coordinators,
            ShiftPresenter presenter,
            SettingsService settings) {
        this.duties = duties;
        this.queries = queries;
        this.coordinators = coordinators;
        this.presenter = presenter;
        this.settings = settings;
    }

    @GetMapping
    ModelAndView list(Actor actor) {
        return new ModelAndView("shifts/duties", "duties", queries.all())
                .addObject("led", coordinators.groupsLedBy(actor))
                .addObject("leads", coordinators.leadsAnything(actor));
    }

    @GetMapping("/{id}")
    ModelAndView show(Actor actor, @PathVariable UUID id, StandingForm typed, Paging paging, PageContext context) {
        DutyView.Standing standing = queries.standing(actor, id, Fields.optionalDate("on", typed.on()));
        Form form = context.form(typed, DutyService.MESSAGE)
                .orElse("start", standing.from().toString());
        return new ModelAndView("shifts/duty", "standing", standing)
                .addObject("duty", standing.duty())
                .addObject("page", Page.of(standing.members(), new Paging(Paging.MOST, paging.after())))
                .addObject("form", form)
                .addObject("over", settings.today().isAfter(standing.to()))
                .addObject(
                        "coordinates", coordinators.leads(actor, standing.duty().groupId()))
                .addObject("people", presenter.personPicker("personId", form, "shift.choose", context));
    }

    @PostMapping(path = "/{id}", params = "do=write")
    @Idempotent
    @OnRefusal(show = "show")
    Redirect write(Actor actor, @PathVariable UUID id, StandingForm form) {
        LocalDate day = Fields.date("on", form.on());
        return Redirect.to("/duties/" + id + "?on=" + day)
                .withNotice("duty.written", duties.writeToThoseBehind(actor, id, day, form.text()));
    }

    @PostMapping("/{id}")
    @Idempotent
    @OnRefusal(show = "show")
    Redirect exempt(Actor actor, @PathVariable UUID id, StandingForm form, PageContext context) {
        duties.exempt(
                actor,
                id,
                Exemption.of(
                        new PersonId(Fields.uuid("personId", form.personId())),
                        Fields.date("start", form.start()),
                        Fields.optionalDate("end", form.end()).orElse(null)));
        return Redirect.to(context.back("/duties/" + id)).withNotice("duty.exempted");
    }

    @PostMapping("/{id}/exemptions/{exemptionId}/delete")
    Redirect dropExemption(Actor actor, @PathVariable UUID id, @PathVariable UUID exemptionId, PageContext context) {
        duties.dropExemption(actor, id, exemptionId);
        return Redirect.to(context.back("/duties/" + id)).withNotice("detail.removed");
    }

    @GetMapping("/new")
    @RequiresRole(Role.ADMIN)
    ModelAndView blank(DutyForm form, PageContext context) {
        return page(
                context.form(form, DutyTerms.NAME)
                        .orElse("start", settings.today().withDayOfMonth(1).toString()),
                context);
    }

    @PostMapping("/new")
    @RequiresRole(Role.ADMIN)
    @Idempotent
    @OnRefusal(show = "blank")
    Redirect create(Actor actor, DutyForm form, PageContext context) {
        return saved(duties.create(actor, form.read(context)));
    }

    @GetMapping("/{id}/edit")
    @RequiresRole(Role.ADMIN)
    ModelAndView edit(@PathVariable UUID id, PageContext context) {
        DutyView duty = queries.get(id);
        return page(
                        context.editForm(DutyForm.of(duty, context), DutyTerms.NAME)
                                .savedAs("groupId", Objects.toString(duty.group(), "")),
                        context)
                .addObject("duty", duty);
    }

    @PostMapping("/{id}/edit")
    @RequiresRole(Role.ADMIN)
    @Idempotent
    @OnRefusal(show = "edit")
    Redirect change(Actor actor, @PathVariable UUID id, DutyForm form, PageContext context) {
        DutyForm merged = context.merge(DutyForm.class, form, () -> DutyForm.of(queries.get(id), context));
        return saved(duties.change(actor, id, Fields.number("version", merged.version()), merged.read(context)));
    }

    @PostMapping("/{id}/delete")
    @RequiresRole(Role.ADMIN)
    @Idempotent
    @OnRefusal(redirect = "/duties")
    Redirect delete(Actor actor, @PathVariable UUID id) {
        duties.delete(actor, id);
        return Redirect.to("/duties").withNotice("detail.removed");
    }

    private ModelAndView page(Form form, PageContext context) {
        return new ModelAndView("shifts/edit-duty", "form", form)
                .addObject("groups", presenter.groups("duty.everyone", context.wording()))
                .addObject("cadences", Choice.ofAll(DutyTerms.Cadence.values(), "duty.every.", context.wording()));
    }

    private static Redirect saved(DutyView duty) {
        return Redirect.to("/duties/" + duty.id()).withNotice("duty.saved");
    }
}
