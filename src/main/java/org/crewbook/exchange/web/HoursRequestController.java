package org.crewbook.exchange.web;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.exchange.application.HoursRequestService;
import org.crewbook.exchange.domain.HoursRequest;
import org.crewbook.ledger.Payments;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping("/hours-requests")
class HoursRequestController {

    private static final String ONE = "/hours-requests/{id}";

    record RequestForm(
            @Nullable String payerId,
            @Nullable String text,
            @Nullable String amount,
            @Nullable String currency) {}

    private final HoursRequestService requests;
    private final Payments payments;
    private final PeopleDirectory people;
    private final UnitService units;
    private final SettingsService settings;

    HoursRequestController(
            HoursRequestService requests,
            Payments payments,
            PeopleDirectory people,
            UnitService units,
            SettingsService settings) {
        this.requests = requests;
        this.payments = payments;
        this.people = people;
        this.units = units;
        this.settings = settings;
    }

    @GetMapping
    ModelAndView list(Actor actor, Paging paging) {
        return new ModelAndView("exchange/hours-requests", "page", requests.list(actor, paging));
    }

    @GetMapping("/new")
    ModelAndView blank(RequestForm typed, PageContext context) {
        Form form = context.form(typed, HoursRequestService.TEXT);
        String usual = settings.current().currency().code();
        List<Choice> menu = Stream.concat(
                        units.own().stream().map(unit -> new Choice(unit.code(), unit.name())),
                        Stream.of(new Choice(usual, usual)))
                .toList();
        List<Choice> nobody = List.of(new Choice("", context.wording().text("shift.choose")));
        return new ModelAndView("exchange/new-hours-request", "form", form)
                .addObject("units", menu)
                .addObject(
                        "payers",
                        context.picker(
                                "payerId",
                                form.value("payerId"),
                                nobody,
                                people.candidates(),
                                person -> new Choice(person.id().toString(), person.label())));
    }

    @PostMapping("/new")
    @Idempotent
    @OnRefusal(show = "blank")
    Redirect ask(Actor actor, RequestForm form, PageContext context) {
        PersonId payer = new PersonId(Fields.uuid("payerId", form.payerId()));
        Money amount = context.amounts().read("amount", form.amount(), units.require("currency", form.currency()));
        return done(requests.ask(actor, payer, amount, form.text()));
    }

    /** For its payer, this is the summary of the transfer. */
    @GetMapping("/{id}")
    ModelAndView show(Actor actor, @PathVariable UUID id) {
        HoursRequestService.RequestView asked = requests.get(actor, id);
        boolean toPay = asked.status() == HoursRequest.Status.ASKED
                && actor.is(asked.payer().id());
        return new ModelAndView("exchange/hours-request", "asked", asked)
                .addObject("preview", toPay ? payments.preview(actor, asked.amount()) : null);
    }

    @PostMapping("/{id}/confirm")
    @Idempotent
    @OnRefusal(redirect = ONE)
    Redirect confirm(Actor actor, @PathVariable UUID id, @RequestParam @Nullable String shownFee) {
        Unit unit = requests.get(actor, id).amount().unit();
        return done(requests.confirm(actor, id, Fields.given(shownFee).map(fee -> Money.parse("fee", fee, unit))));
    }

    @PostMapping("/{id}/decline")
    @Idempotent
    @OnRefusal(redirect = ONE)
    Redirect callOff(Actor actor, @PathVariable UUID id) {
        return done(requests.callOff(actor, id));
    }

    private static Redirect done(HoursRequestService.RequestView request) {
        return Redirect.to("/hours-requests/" + request.id())
                .withNotice(request.inReview() ? "ask.inReview" : "ask.now." + request.status());
    }
}
