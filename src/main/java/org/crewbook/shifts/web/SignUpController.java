package org.crewbook.shifts.web;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shifts.application.Coordinators;
import org.crewbook.shifts.application.ShiftQueries;
import org.crewbook.shifts.application.ShiftView;
import org.crewbook.shifts.application.SignUpService;
import org.crewbook.shifts.application.hours.AttendanceService;
import org.crewbook.shifts.domain.hours.Hours;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** A shift's page, and all that people do on it. */
@Controller
@RequestMapping("/shifts/{id}")
class SignUpController {

    private static final String ONE = "/shifts/{id}";

    /** The hours are by person: as typed, and as they were saved when the page was shown. */
    record ShiftPageForm(
            @Nullable String personId,
            @Nullable String takerId,
            @Nullable Map<String, String> hours,
            @Nullable Map<String, String> saved) {}

    private final SignUpService signUps;
    private final AttendanceService attendance;
    private final ShiftQueries shifts;
    private final ShiftPresenter presenter;
    private final Coordinators coordinators;
    private final Clock clock;

    SignUpController(
            SignUpService signUps,
            AttendanceService attendance,
            ShiftQueries shifts,
            ShiftPresenter presenter,
            Coordinators coordinators,
            Clock clock) {
        this.signUps = signUps;
        this.attendance = attendance;
        this.shifts = shifts;
        this.presenter = presenter;
        this.coordinators = coordinators;
        this.clock = clock;
    }

    @GetMapping
    ModelAndView show(Actor actor, @PathVariable UUID id, ShiftPageForm typed, PageContext context) {
        ShiftView shift = shifts.get(id);
        Form form = context.form(typed);
        if (typed.hours() == null) {
            suggestHours(shift, form, context);
        }
        boolean coordinates = coordinators.coordinates(actor, shift.eventId());
        ShiftView.Participant own = shift.placeOf(actor.id()).orElse(null);
        return new ModelAndView("shifts/shift", "shift", shift)
                .addObject("row", presenter.rows(actor, List.of(shift)).get(0))
                .addObject("form", form)
                .addObject("own", own)
                .addObject("asker", shift.whoAsks(actor.id()).orElse(null))
                .addObject("coordinates", coordinates)
                .addObject("started", !clock.instant().isBefore(shift.start()))
                .addObject(
                        "mayLeave",
                        coordinates || clock.instant().isBefore(shift.details().deadline()))
                .addObject(
                        "following", coordinates ? shifts.withFollowing(shift).size() - 1 : 0)
                .addObject(
                        "people",
                        coordinates ? presenter.personPicker("personId", form, "shift.choose", context) : null)
                .addObject(
                        "takers",
                        own == null ? null : presenter.personPicker("takerId", form, "shift.choose", context));
    }

    @PostMapping("/join")
    @Idempotent
    @OnRefusal(redirect = ONE, back = true)
    Redirect join(
            Actor actor,
            @PathVariable UUID id,
            @RequestParam(defaultValue = "false") boolean mayWait,
            PageContext context) {
        ShiftView shift = signUps.signUp(actor, id, actor.id(), mayWait);
        return back(id, context)
                .withNotice(
                        shift.isAwaitedBy(actor.id()) ? "shift.now.waiting" : "shift.now.in",
                        shift.title(),
                        context.wording().span(shift.start(), shift.end()));
    }

    @PostMapping("/leave")
    @Idempotent
    @OnRefusal(redirect = ONE, back = true)
    Redirect leave(Actor actor, @PathVariable UUID id, @RequestParam @Nullable PersonId personId, PageContext context) {
        ShiftView shift = signUps.leave(actor, id, requireNonNullElse(personId, actor.id()));
        return back(id, context).withNotice(personId == null ? "shift.now.left" : "shift.now.takenOff", shift.title());
    }

    /** Someone whom a coordinator adds to a full shift waits like anyone else. */
    @PostMapping(params = "do=add")
    @Idempotent
    @OnRefusal(show = "show")
    Redirect add(Actor actor, @PathVariable UUID id, ShiftPageForm form) {
        PersonId person = new PersonId(Fields.uuid("personId", form.personId()));
        return Redirect.to("/shifts/" + id)
                .withNotice(
                        signUps.signUp(actor, id, person, true).isAwaitedBy(person)
                                ? "shift.now.addedWaiting"
                                : "shift.now.added");
    }

    @PostMapping(params = "do=hand-over")
    @Idempotent
    @OnRefusal(show = "show")
    Redirect offerHandover(Actor actor, @PathVariable UUID id, ShiftPageForm form) {
        signUps.offerHandover(actor, id, new PersonId(Fields.uuid("takerId", form.takerId())));
        return Redirect.to("/shifts/" + id).withNotice("shift.now.offered");
    }

    @PostMapping("/accept")
    @Idempotent
    @OnRefusal(redirect = ONE)
    Redirect acceptHandover(Actor actor, @PathVariable UUID id, PageContext context) {
        ShiftView shift = signUps.acceptHandover(actor, id);
        return back(id, context)
                .withNotice("shift.now.in", shift.title(), context.wording().span(shift.start(), shift.end()));
    }

    @PostMapping("/decline")
    @Idempotent
    @OnRefusal(redirect = ONE)
    Redirect declineHandover(Actor actor, @PathVariable UUID id, PageContext context) {
        signUps.declineHandover(actor, id);
        return back(id, context).withNotice("shift.now.notHandedOver");
    }

    /** Someone whose hours are empty was not there. */
    @PostMapping
    @Idempotent
    @OnRefusal(show = "show")
    Redirect confirmAttendance(Actor actor, @PathVariable UUID id, ShiftPageForm form, PageContext context) {
        requireNonNullElse(form.hours(), Map.<String, String>of()).forEach((person, typed) -> {
            try {
                Optional<Hours> shown = Optional.ofNullable(form.saved())
                        .flatMap(saved -> Fields.given(saved.get(person)))
                        .map(hours -> Hours.typed(hours, Money::parse));
                attendance.correct(
                        actor,
                        id,
                        PersonId.of(person),
                        shown,
                        Fields.given(typed).map(hours -> Hours.typed(hours, context.amounts())));
            } catch (Refusal refusal) {
                throw refusal.renaming("hours", "hours[" + person + "]");
            }
        });
        return Redirect.to("/shifts/" + id).withNotice("shift.now.confirmed");
    }

    /** Until anyone's hours are confirmed, everyone is taken to have been there throughout. */
    private static void suggestHours(ShiftView shift, Form form, PageContext context) {
        boolean untouched = shift.people().stream().allMatch(person -> person.hours() == null);
        for (ShiftView.Participant person : shift.people()) {
            String hours = untouched ? Hours.of(shift.details().time().length()).toString() : person.hours();
            form.orElse("hours[" + person.id() + "]", hours == null ? "" : context.editable(new BigDecimal(hours)));
        }
    }

    private static Redirect back(UUID id, PageContext context) {
        return Redirect.to(context.back("/shifts/" + id));
    }
}
