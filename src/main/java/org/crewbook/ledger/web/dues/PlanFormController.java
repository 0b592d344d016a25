package org.crewbook.ledger.web.dues;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.crewbook.ledger.application.AccountName;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.dues.PlanService;
import org.crewbook.ledger.application.dues.PlanView;
import org.crewbook.ledger.domain.dues.PlanTerms;
import org.crewbook.ledger.web.AccountLabels;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.RecurrenceFields;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.pages.Summary;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Recurrence;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Setting up a plan: a form, then a summary to confirm. */
@Controller
@RequestMapping("/plans/new")
class PlanFormController {

    private static final String EVERYONE = "everyone";
    private static final int DATES_SHOWN = 4;

    record PlanForm(
            @Nullable String name,
            @Nullable String fromId,
            @Nullable String toId,
            @Nullable String amount,
            @Nullable String interval,
            @Nullable String every,
            @Nullable String weekdays,
            @Nullable String start) {

        Optional<UUID> payer() {
            return EVERYONE.equals(fromId) ? Optional.empty() : Optional.of(Fields.uuid("fromId", fromId));
        }
    }

    private final PlanService plans;
    private final AccountQueries accounts;
    private final SettingsService settings;
    private final UnitService units;

    PlanFormController(PlanService plans, AccountQueries accounts, SettingsService settings, UnitService units) {
        this.plans = plans;
        this.accounts = accounts;
        this.settings = settings;
        this.units = units;
    }

    @GetMapping
    ModelAndView form(Actor actor, PlanForm form, PageContext context) {
        AccountLabels labels = new AccountLabels(context.wording());
        List<Choice> payers = new ArrayList<>(labels.sourceMenu(accounts.sources(actor)));
        if (actor.managesMoney()) {
            payers.add(1, new Choice(EVERYONE, context.wording().text("plan.everyone")));
        }
        Form shown = context.form(form, PlanTerms.NAME)
                .orElse("interval", "1")
                .orElse("every", Recurrence.Every.MONTH.name())
                .orElse("start", settings.today().toString());
        return RecurrenceFields.withMenus(new ModelAndView("ledger/new-plan"), context.wording())
                .addObject("form", shown)
                .addObject("payers", payers)
                .addObject("payees", labels.payeeMenu(accounts.payees()));
    }

    @PostMapping(params = "do=change")
    ModelAndView change(Actor actor, PlanForm form, PageContext context) {
        return form(actor, form, context);
    }

    @PostMapping
    @Summary
    @OnRefusal(show = "form")
    ModelAndView review(Actor actor, PlanForm form, PageContext context) {
        return summary(actor, form, context);
    }

    @GetMapping(params = Summary.PARAMETER)
    @Summary
    @OnRefusal(show = "form")
    ModelAndView summary(Actor actor, PlanForm form, PageContext context) {

        PlanTerms terms = termsOf(form, unit -> context.amounts().read("amount", form.amount(), unit));
        return AccountLabels.page("ledger/plan-summary", context)
                .addObject("terms", terms)
                .addObject(
                        "from",
                        form.payer()
                                .map(id -> accounts.require(actor, "fromId", id).named())
                                .orElse(null))
                .addObject("to", payeeOf(form))
                .addObject(
                        "dates",
                        terms.recurrence()
                                .from(settings.today())
                                .limit(DATES_SHOWN)
                                .toList())
                .addObject("form", context.form(form));
    }

    @PostMapping(params = "do=confirm")
    @Idempotent
    @OnRefusal(show = "form")
    Redirect confirm(Actor actor, @RequestParam @Nullable String exactAmount, PlanForm form) {

        PlanTerms terms = termsOf(form, unit -> Money.parse("amount", exactAmount, unit));
        PlanView plan = plans.create(actor, terms, form.payer(), payeeOf(form).id());
        return Redirect.to("/plans/" + plan.id()).withNotice("plan.saved", plan.name());
    }

    private PlanTerms termsOf(PlanForm form, Function<Unit, Money> amount) {
        return PlanTerms.typed(
                form.name(),
                () -> amount.apply(units.require("toId", payeeOf(form).currency())),
                () -> RecurrenceFields.typed(form.every(), form.interval(), form.weekdays(), form.start())
                        .read());
    }

    private AccountName payeeOf(PlanForm form) {
        return accounts.payee("toId", Fields.uuid("toId", form.toId()));
    }
}
