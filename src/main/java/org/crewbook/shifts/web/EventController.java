package org.crewbook.shifts.web;

import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Refusal;
import org.crewbook.shifts.application.Coordinators;
import org.crewbook.shifts.application.EventService;
import org.crewbook.shifts.application.ShiftPlanningService;
import org.crewbook.shifts.application.ShiftQueries;
import org.crewbook.shifts.application.ShiftView;
import org.crewbook.shifts.domain.EventDetails;
import org.crewbook.shifts.domain.ShiftDetails;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/events")
class EventController {

    private static final int FIRST_ROWS = 4;

    record EventForm(
            @Nullable String name,
            @Nullable String description,
            @Nullable String groupId,
            @Nullable String version) {

        static EventForm of(EventService.EventView event) {
            return new EventForm(
                    event.name(),
                    event.description(),
                    Objects.toString(event.groupId(), ""),
                    Long.toString(event.version()));
        }

        EventDetails read() {
            return EventDetails.typed(name, description, Fields.uuidIfGiven("groupId", groupId));
        }
    }

    private final EventService events;
    private final ShiftPlanningService planning;
    private final ShiftQueries shifts;
    private final Coordinators coordinators;
    private final ShiftPresenter presenter;
    private final SettingsService settings;

    EventController(
            EventService events,
            ShiftPlanningService planning,
            ShiftQueries shifts,
            Coordinators coordinators,
            ShiftPresenter presenter,
            SettingsService settings) {
        this.events = events;
        this.planning = planning;
        this.shifts = shifts;
        this.coordinators = coordinators;
        this.presenter = presenter;
        this.settings = settings;
    }

    @GetMapping
    ModelAndView list(Actor actor, Paging paging) {
        return new ModelAndView("shifts/events", "page", events.list(paging))
                .addObject("leads", coordinators.leadsAnything(actor));
    }

    /** Its shifts to come, or all of them once it is over. */
    @GetMapping("/{id}")
    ModelAndView show(Actor actor, @PathVariable UUID id, Paging paging) {
        EventService.EventView event = events.get(id);
        Page<ShiftView> toCome = shifts.list(new ShiftQueries.Filter(settings.today(), null, id, null), paging);
        Page<ShiftView> page =
                toCome.total() > 0 ? toCome : shifts.list(new ShiftQueries.Filter(null, null, id, null), paging);
        return new ModelAndView("shifts/event", "event", event)
                .addObject("page", page)
                .addObject("byDay", presenter.byDay(actor, page.items()))
                .addObject("toCome", toCome.items().stream().anyMatch(shift -> !shift.cancelled()))
                .addObject("coordinates", coordinators.leads(actor, event.groupId()));
    }

    @GetMapping("/new")
    ModelAndView blank(Actor actor, EventForm form, EventLayoutForm layout, PageContext context) {
        return layoutPage(actor, form, layout, Math.max(FIRST_ROWS, layout.rows()), context);
    }

    @PostMapping(path = "/new", params = "do=more")
    ModelAndView more(Actor actor, EventForm form, EventLayoutForm layout, PageContext context) {
        return layoutPage(
                actor, form, layout, Math.min(EventLayoutForm.MOST_ROWS, layout.rows() + FIRST_ROWS), context);
    }

    @PostMapping("/new")
    @Idempotent
    @OnRefusal(show = "blank")
    Redirect create(Actor actor, EventForm form, EventLayoutForm layout, PageContext context) {
        requireLeadsAnything(actor);
        EventDetails details = form.read();
        List<ShiftDetails> planned = layout.read(settings.current().timeZone(), context.wording());
        return Redirect.to("/events/" + events.create(actor, details, planned).id())
                .withNotice("shift.planned", planned.size());
    }

    @GetMapping("/{id}/edit")
    ModelAndView edit(Actor actor, @PathVariable UUID id, PageContext context) {
        EventService.EventView event = events.get(id);
        coordinators.requireLeads(actor, event.groupId());
        Form form = context.editForm(EventForm.of(event), EventDetails.NAME, EventDetails.DESCRIPTION)
                .savedAs("groupId", Objects.toString(event.group(), ""));
        return page(actor, form, context).addObject("event", event);
    }

    @PostMapping("/{id}/edit")
    @Idempotent
    @OnRefusal(show = "edit")
    Redirect change(Actor actor, @PathVariable UUID id, EventForm form, PageContext context) {
        EventForm merged = context.merge(EventForm.class, form, () -> EventForm.of(events.get(id)));
        events.change(actor, id, Fields.number("version", merged.version()), merged.read());
        return Redirect.to("/events/" + id).withNotice("event.saved");
    }

    @PostMapping("/{id}/cancel")
    @Idempotent
    @OnRefusal(redirect = "/events/{id}")
    Redirect cancel(Actor actor, @PathVariable UUID id) {
        return Redirect.to("/events/" + id)
                .withNotice(
                        "shift.cancelled.count",
                        planning.cancelEvent(actor, events.get(id).id()));
    }

    private void requireLeadsAnything(Actor actor) {
        if (!coordinators.leadsAnything(actor)) {
            throw Refusal.forbidden();
        }
    }

    private ModelAndView layoutPage(
            Actor actor, EventForm form, EventLayoutForm layout, int rows, PageContext context) {
        requireLeadsAnything(actor);
        return page(
                        actor,
                        context.form(
                                List.of(form, layout), EventDetails.NAME, EventDetails.DESCRIPTION, ShiftDetails.PLACE),
                        context)
                .addObject("rows", IntStream.rangeClosed(1, rows).boxed().toList())
                .addObject("groups", presenter.groups("shift.anyone", context.wording()));
    }

    private ModelAndView page(Actor actor, Form form, PageContext context) {
        return new ModelAndView("shifts/edit-event", "form", form)
                .addObject("coordinating", presenter.coordinatingGroups(actor, context.wording()));
    }
}
