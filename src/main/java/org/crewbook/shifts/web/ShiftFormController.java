package org.crewbook.shifts.web;

import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.platform.http.RequiresRole;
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
import org.crewbook.shared.Recurrence;
import org.crewbook.shared.Role;
import org.crewbook.shifts.application.Coordinators;
import org.crewbook.shifts.application.EventService;
import org.crewbook.shifts.application.ShiftPlanningService;
import org.crewbook.shifts.application.ShiftQueries;
import org.crewbook.shifts.application.ShiftRulesService;
import org.crewbook.shifts.application.ShiftView;
import org.crewbook.shifts.application.SignUpService;
import org.crewbook.shifts.domain.ShiftDetails;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/shifts")
class ShiftFormController {

    /** What a new shift has besides. With no period, it stands alone. */
    record RepeatForm(
            @Nullable String every,
            @Nullable String interval,
            @Nullable String weekdays,
            @Nullable String lastDay,
            @Nullable String eventId) {}

    record RulesForm(@Nullable String mostHours) {}

    private final ShiftPlanningService planning;
    private final SignUpService signUps;
    private final ShiftRulesService rules;
    private final ShiftQueries shifts;
    private final EventService events;
    private final Coordinators coordinators;
    private final ShiftPresenter presenter;
    private final SettingsService settings;

    ShiftFormController(
            ShiftPlanningService planning,
            SignUpService signUps,
            ShiftRulesService rules,
            ShiftQueries shifts,
            EventService events,
            Coordinators coordinators,
            ShiftPresenter presenter,
            SettingsService settings) {
        this.planning = planning;
        this.signUps = signUps;
        this.rules = rules;
        this.shifts = shifts;
        this.events = events;
        this.coordinators = coordinators;
        this.presenter = presenter;
        this.settings = settings;
    }

    @GetMapping("/new")
    ModelAndView blank(Actor actor, ShiftForm form, RepeatForm repeat, PageContext context) {
        UUID eventId = Fields.uuidIfGiven("eventId", repeat.eventId());
        coordinators.requireCoordinates(actor, eventId);
        Wording wording = context.wording();
        List<Choice> periods = Stream.concat(
                        Stream.of(new Choice("", wording.text("shift.once"))),
                        Choice.ofAll(Recurrence.Every.values(), "recurrence.unit.", wording).stream())
                .toList();
        return RecurrenceFields.withMenus(
                        page(
                                context.form(List.of(form, repeat), ShiftDetails.TITLE, ShiftDetails.PLACE)
                                        .orElse("places", "1")
                                        .orElse("interval", "1"),
                                wording),
                        wording)
                .addObject("periods", periods)
                .addObject("event", eventId == null ? null : events.get(eventId));
    }

    @PostMapping("/new")
    @Idempotent
    @OnRefusal(show = "blank")
    Redirect plan(Actor actor, ShiftForm form, RepeatForm repeat) {
        UUID eventId = events.requireIfGiven(Fields.uuidIfGiven("eventId", repeat.eventId()));
        coordinators.requireCoordinates(actor, eventId);
        ZoneId zone = settings.current().timeZone();
        ShiftDetails first = form.read(zone);
        boolean repeats = Fields.given(repeat.every()).isPresent();
        List<ShiftDetails> planned = repeats
                ? first.repeated(
                        RecurrenceFields.typed(repeat.every(), repeat.interval(), repeat.weekdays(), form.date())
                                .read(),
                        Fields.date("lastDay", repeat.lastDay()),
                        zone)
                : List.of(first);
        planning.plan(actor, planned, eventId, repeats);
        return Redirect.to(
                        eventId == null ? "/shifts?on=" + planned.get(0).time().dayIn(zone) : "/events/" + eventId)
                .withNotice("shift.planned", planned.size());
    }

    @GetMapping("/{id}/edit")
    ModelAndView edit(Actor actor, @PathVariable UUID id, PageContext context) {
        ShiftView shift = shifts.get(id);
        coordinators.requireCoordinates(actor, shift.eventId());
        Form form = context.editForm(
                        ShiftForm.of(shift, settings.current().timeZone()), ShiftDetails.TITLE, ShiftDetails.PLACE)
                .savedAs("groupId", Objects.toString(shift.group(), ""));
        return page(form, context.wording())
                .addObject("shift", shift)
                .addObject("following", shifts.withFollowing(shift).size() - 1);
    }

    @PostMapping("/{id}/edit")
    @Idempotent
    @OnRefusal(show = "edit")
    Redirect change(
            Actor actor,
            @PathVariable UUID id,
            ShiftForm form,
            @RequestParam(defaultValue = "false") boolean following,
            PageContext context) {
        ZoneId zone = settings.current().timeZone();
        ShiftForm merged = context.merge(ShiftForm.class, form, () -> ShiftForm.of(shifts.get(id), zone));
        int changed = planning.change(
                actor,
                id,
                Fields.number("version", merged.version()),
                merged.readAsChangeOf(shifts.get(id), zone),
                following);
        return Redirect.to("/shifts/" + id).withNotice("shift.changed", changed);
    }

    @PostMapping("/{id}/cancel")
    @Idempotent
    @OnRefusal(redirect = "/shifts/{id}")
    Redirect cancel(Actor actor, @PathVariable UUID id, @RequestParam(defaultValue = "false") boolean following) {
        return Redirect.to("/shifts/" + id).withNotice("shift.cancelled.count", planning.cancel(actor, id, following));
    }

    @GetMapping("/rules")
    @RequiresRole(Role.ADMIN)
    ModelAndView rules(PageContext context) {
        return new ModelAndView("shifts/rules", "form", context.editForm(savedRules()));
    }

    @PostMapping("/rules")
    @RequiresRole(Role.ADMIN)
    @Idempotent
    @OnRefusal(show = "rules")
    Redirect saveRules(Actor actor, RulesForm form, PageContext context) {
        RulesForm merged = context.merge(RulesForm.class, form, this::savedRules);
        signUps.limitHours(actor, Fields.given(merged.mostHours()).map(hours -> Fields.number("mostHours", hours)));
        return Redirect.to("/shifts/rules").withNotice("settings.saved");
    }

    private RulesForm savedRules() {
        return new RulesForm(rules.mostHours().map(String::valueOf).orElse(""));
    }

    private ModelAndView page(Form form, Wording wording) {
        return new ModelAndView("shifts/edit-shift", "form", form)
                .addObject("groups", presenter.groups("shift.anyone", wording));
    }
}
