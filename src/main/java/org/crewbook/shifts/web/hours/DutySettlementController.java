package org.crewbook.shifts.web.hours;

import java.util.UUID;
import java.util.function.Function;
import org.crewbook.ledger.Holdings;
import org.crewbook.ledger.Payments;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.pages.Summary;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.crewbook.shifts.application.hours.DutyQueries;
import org.crewbook.shifts.application.hours.DutySettlementService;
import org.crewbook.shifts.application.hours.DutyView;
import org.crewbook.shifts.application.hours.Reckoning;
import org.crewbook.shifts.domain.hours.DutyPeriod;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Charging for missing hours: a form, then a summary to confirm. */
@Controller
@RequestMapping("/duties/{id}/charge")
@RequiresRole(Role.TREASURER)
class DutySettlementController {

    private final DutySettlementService settlements;
    private final DutyQueries duties;
    private final Payments payments;
    private final Holdings holdings;

    DutySettlementController(
            DutySettlementService settlements, DutyQueries duties, Payments payments, Holdings holdings) {
        this.settlements = settlements;
        this.duties = duties;
        this.payments = payments;
        this.holdings = holdings;
    }

    @GetMapping
    ModelAndView form(Actor actor, @PathVariable UUID id, RateForm form, PageContext context) {
        return page("shifts/rate", actor, id, form, context)
                .addObject("funds", RateForm.menuOf(holdings.ofOrganisation(actor), context.wording()));
    }

    @PostMapping(params = "do=change")
    ModelAndView change(Actor actor, @PathVariable UUID id, RateForm form, PageContext context) {
        return form(actor, id, form, context);
    }

    @PostMapping
    @Summary
    @OnRefusal(show = "form")
    ModelAndView review(Actor actor, @PathVariable UUID id, RateForm form, PageContext context) {
        return summary(actor, id, form, context);
    }

    @GetMapping(params = Summary.PARAMETER)
    @Summary
    @OnRefusal(show = "form")
    ModelAndView summary(Actor actor, @PathVariable UUID id, RateForm form, PageContext context) {
        DutySettlementService.Terms terms =
                termsOf(actor, form, unit -> context.amounts().read("rate", form.rate(), unit));
        return page("shifts/reckoning", actor, id, form, context)
                .addObject("reckoning", settlements.preview(actor, id, terms).requireAsShown(null))
                .addObject("rate", terms.rate())
                .addObject("fund", holdings.get(actor, terms.fundId()));
    }

    @PostMapping(params = "do=confirm")
    @Idempotent
    @OnRefusal(show = "form")
    Redirect confirm(
            Actor actor,
            @PathVariable UUID id,
            RateForm form,
            @RequestParam @Nullable String exactAmount,
            @RequestParam @Nullable String fingerprint,
            PageContext context) {
        DutySettlementService.Terms terms = termsOf(actor, form, unit -> Money.parse("rate", exactAmount, unit));
        Reckoning charged = settlements.settle(actor, id, terms, fingerprint, context.wording());
        return Redirect.to("/duties/" + id + "?on=" + terms.day())
                .withNotice("duty.charged", charged.lines().size(), charged.total());
    }

    private DutySettlementService.Terms termsOf(Actor actor, RateForm form, Function<Unit, Money> rate) {
        return new DutySettlementService.Terms(
                Fields.date("on", form.on()), form.fund(), rate.apply(payments.unitOfFund(actor, form.fund())));
    }

    private ModelAndView page(String template, Actor actor, UUID id, RateForm form, PageContext context) {
        DutyView.Standing standing = duties.standing(actor, id, Fields.optionalDate("on", form.on()));
        return new ModelAndView(
                        template,
                        "form",
                        context.form(form).orElse("on", standing.from().toString()))
                .addObject("standing", standing)
                .addObject("period", new DutyPeriod(standing.from(), standing.to()))
                .addObject(
                        "undecided",
                        standing.members().stream()
                                .filter(member -> member.behind() && member.hasWaiting())
                                .count())
                .addObject("path", "/duties/" + id + "/charge")
                .addObject("up", "/duties/" + id + "?on=" + standing.from());
    }
}
