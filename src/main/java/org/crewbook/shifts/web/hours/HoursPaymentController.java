package org.crewbook.shifts.web.hours;

import java.time.LocalDate;
import java.util.function.Function;
import org.crewbook.ledger.Holdings;
import org.crewbook.ledger.Payments;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.pages.Summary;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.crewbook.shifts.application.hours.HoursPaymentService;
import org.crewbook.shifts.application.hours.Reckoning;
import org.crewbook.shifts.domain.hours.DutyPeriod;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Paying for hours: a form, then a summary to confirm. */
@Controller
@RequestMapping(HoursPaymentController.PATH)
@RequiresRole(Role.TREASURER)
class HoursPaymentController {

    static final String PATH = "/hours/pay";

    private final HoursPaymentService hours;
    private final Payments payments;
    private final Holdings holdings;
    private final SettingsService settings;

    HoursPaymentController(HoursPaymentService hours, Payments payments, Holdings holdings, SettingsService settings) {
        this.hours = hours;
        this.payments = payments;
        this.holdings = holdings;
        this.settings = settings;
    }

    @GetMapping
    ModelAndView form(Actor actor, RateForm form, PageContext context) {
        LocalDate today = settings.today();
        return page(
                        "shifts/rate",
                        context.form(form)
                                .orElse(
                                        "start",
                                        today.minusYears(1).withDayOfYear(1).toString())
                                .orElse("end", today.toString()))
                .addObject("funds", RateForm.menuOf(holdings.ofOrganisation(actor), context.wording()));
    }

    @PostMapping(params = "do=change")
    ModelAndView change(Actor actor, RateForm form, PageContext context) {
        return form(actor, form, context);
    }

    @PostMapping
    @Summary
    @OnRefusal(show = "form")
    ModelAndView review(Actor actor, RateForm form, PageContext context) {
        return summary(actor, form, context);
    }

    @GetMapping(params = Summary.PARAMETER)
    @Summary
    @OnRefusal(show = "form")
    ModelAndView summary(Actor actor, RateForm form, PageContext context) {
        HoursPaymentService.Terms terms =
                termsOf(actor, form, unit -> context.amounts().read("rate", form.rate(), unit));
        return page("shifts/reckoning", context.form(form))
                .addObject("reckoning", hours.preview(actor, terms).requireAsShown(null))
                .addObject("rate", terms.rate())
                .addObject("period", terms.period())
                .addObject("fund", holdings.get(actor, terms.fundId()));
    }

    @PostMapping(params = "do=confirm")
    @Idempotent
    @OnRefusal(show = "form")
    Redirect confirm(
            Actor actor,
            RateForm form,
            @RequestParam @Nullable String exactAmount,
            @RequestParam @Nullable String fingerprint,
            PageContext context) {
        Reckoning paid = hours.pay(
                actor,
                termsOf(actor, form, unit -> Money.parse("rate", exactAmount, unit)),
                fingerprint,
                context.wording());
        return Redirect.to("/hours").withNotice("hours.paid.count", paid.lines().size(), paid.total());
    }

    private HoursPaymentService.Terms termsOf(Actor actor, RateForm form, Function<Unit, Money> rate) {
        return new HoursPaymentService.Terms(
                DutyPeriod.between(Fields.date("start", form.start()), Fields.date("end", form.end())),
                form.fund(),
                rate.apply(payments.unitOfFund(actor, form.fund())));
    }

    private static ModelAndView page(String template, Form form) {
        return new ModelAndView(template, "form", form).addObject("path", PATH).addObject("up", "/hours");
    }
}
