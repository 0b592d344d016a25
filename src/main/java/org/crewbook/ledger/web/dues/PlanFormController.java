package org.crewbook.ledger.web.dues;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.crewbook.ledger.BankDetailsService;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.dues.Payers;
import org.crewbook.ledger.application.dues.PlanService;
import org.crewbook.ledger.application.dues.PlanView;
import org.crewbook.ledger.domain.dues.ChargeTerms;
import org.crewbook.ledger.domain.dues.PlanTerms;
import org.crewbook.ledger.web.AccountLabels;
import org.crewbook.people.Audience;
import org.crewbook.people.Audiences;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.RecurrenceFields;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.pages.Summary;
import org.crewbook.platform.settings.SettingsService;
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

    private static final int DATES_SHOWN = 4;

    /** {@code fromId} is an account, every member, or a group. */
    record PlanForm(
            @Nullable String name,
            @Nullable String fromId,
            @Nullable String toId,
            @Nullable String amount,
            @Nullable String interval,
            @Nullable String every,
            @Nullable String weekdays,
            @Nullable String start,
            @Nullable String daysToPay) {

        Optional<UUID> account() {
            String payer = Fields.filled("fromId", fromId);
            return payer.equals(Audiences.EVERYONE) || payer.startsWith(Audiences.GROUP)
                    ? Optional.empty()
                    : Optional.of(Fields.uuid("fromId", payer));
        }
    }

    private final PlanService plans;
    private final AccountQueries accounts;
    private final SettingsService settings;
    private final FundPicker funds;
    private final Audiences audiences;
    private final Payers payers;
    private final BankDetailsService bankDetails;

    PlanFormController(
            PlanService plans,
            AccountQueries accounts,
            SettingsService settings,
            FundPicker funds,
            Audiences audiences,
            Payers payers,
            BankDetailsService bankDetails) {
        this.plans = plans;
        this.accounts = accounts;
        this.settings = settings;
        this.funds = funds;
        this.audiences = audiences;
        this.payers = payers;
        this.bankDetails = bankDetails;
    }

    @GetMapping
    ModelAndView form(Actor actor, PlanForm form, PageContext context) {
        Form shown = context.form(form, PlanTerms.NAME)
                .orElse("interval", "1")
                .orElse("every", Recurrence.Every.MONTH.name())
                .orElse("start", settings.today().toString());
        if (form.name() == null) {
            shown.orElse("daysToPay", Integer.toString(ChargeTerms.USUAL_DAYS_TO_PAY));
        }
        List<Choice> members = actor.managesMoney() ? audiences.menu(actor, "", context.wording()) : List.of();
        return RecurrenceFields.withMenus(new ModelAndView("ledger/new-plan"), context.wording())
                .addObject("form", shown)
                .addObject(
                        "payers",
                        AccountLabels.sourcePicker(
                                "fromId", shown, members, accounts.sourceCandidates(actor, null), context))
                .addObject("payees", funds.amongAll(actor, shown, context));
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
        Wording wording = context.wording();
        PlanTerms terms = termsOf(form, unit -> context.amounts().read("amount", form.amount(), unit), wording);
        List<LocalDate> dates =
                terms.recurrence().from(settings.today()).limit(DATES_SHOWN).toList();
        String from = form.account()
                .map(id -> new AccountLabels(wording)
                        .of(accounts.require(actor, "fromId", id).named()))
                .orElseGet(() -> audiences.describe(audienceOf(actor, form), wording));
        return AccountLabels.page("ledger/plan-summary", context)
                .addObject("terms", terms)
                .addObject("from", from)
                .addObject("to", funds.payee(form.toId(), wording))
                .addObject("dates", dates)
                .addObject("preview", form.account().isPresent() ? null : previewOf(actor, form, terms, wording))
                .addObject("hasBankDetails", bankDetails.current().saysWhereToPay())
                .addObject("form", context.form(form));
    }

    @PostMapping(params = "do=confirm")
    @Idempotent
    @OnRefusal(show = "form")
    Redirect confirm(
            Actor actor,
            @RequestParam @Nullable String exactAmount,
            @RequestParam @Nullable String shownPayers,
            PlanForm form,
            PageContext context) {
        Wording wording = context.wording();
        PlanTerms terms = termsOf(form, unit -> Money.parse("amount", exactAmount, unit), wording);
        UUID toId = funds.findOrOpen(actor, form.toId(), wording);
        if (form.account().isPresent()) {
            return saved(plans.create(actor, terms, form.account(), toId));
        }
        previewOf(actor, form, terms, wording).requireAsShown(shownPayers);
        PlanView plan = audienceOf(actor, form) instanceof Audience.OfGroup group
                ? plans.createForGroup(actor, terms, group.id(), toId)
                : plans.create(actor, terms, Optional.empty(), toId);
        return terms.recurrence().firstFrom(settings.today()).equals(settings.today())
                ? saved(plan).withNotice("charge.asking")
                : saved(plan);
    }

    private static Redirect saved(PlanView plan) {
        return Redirect.to("/plans/" + plan.id()).withNotice("plan.saved", plan.name());
    }

    private Audience audienceOf(Actor actor, PlanForm form) {
        return audiences.read(actor, "fromId", form.fromId());
    }

    private Payers.Preview previewOf(Actor actor, PlanForm form, PlanTerms terms, Wording wording) {
        LocalDate first = terms.recurrence().firstFrom(settings.today());
        return payers.preview(
                actor,
                audienceOf(actor, form),
                Payers.ofPeriod(first, funds.payee(form.toId(), wording).ownerId()),
                terms.amount());
    }

    private PlanTerms termsOf(PlanForm form, Function<Unit, Money> amount, Wording wording) {
        return PlanTerms.typed(
                form.name(),
                () -> amount.apply(funds.unitOf(form.toId(), wording)),
                () -> RecurrenceFields.typed(form.every(), form.interval(), form.weekdays(), form.start())
                        .read(),
                form.daysToPay());
    }
}
