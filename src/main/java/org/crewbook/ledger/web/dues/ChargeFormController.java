package org.crewbook.ledger.web.dues;

import java.util.List;
import java.util.function.Function;
import org.crewbook.ledger.BankDetailsService;
import org.crewbook.ledger.application.AccountName;
import org.crewbook.ledger.application.dues.ChargeView;
import org.crewbook.ledger.application.dues.OneOffChargeService;
import org.crewbook.ledger.application.dues.Payers;
import org.crewbook.ledger.domain.dues.ChargeTerms;
import org.crewbook.ledger.web.AccountLabels;
import org.crewbook.people.Audience;
import org.crewbook.people.Audiences;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Form;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.pages.Summary;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** Charging people once: a form, then a summary to confirm. */
@Controller
@RequestMapping("/charges/new")
@RequiresRole(Role.TREASURER)
class ChargeFormController {

    record ChargeForm(
            @Nullable String text,
            @Nullable String to,
            @Nullable String amount,
            @Nullable String dueOn,
            @Nullable String toId) {}

    private final OneOffChargeService charges;
    private final Audiences audiences;
    private final FundPicker funds;
    private final SettingsService settings;
    private final BankDetailsService bankDetails;

    ChargeFormController(
            OneOffChargeService charges,
            Audiences audiences,
            FundPicker funds,
            SettingsService settings,
            BankDetailsService bankDetails) {
        this.charges = charges;
        this.audiences = audiences;
        this.funds = funds;
        this.settings = settings;
        this.bankDetails = bankDetails;
    }

    @GetMapping
    ModelAndView form(Actor actor, ChargeForm form, PageContext context) {
        Form shown = context.form(form, ChargeTerms.TEXT)
                .orElse(
                        "dueOn",
                        settings.today().plusDays(ChargeTerms.USUAL_DAYS_TO_PAY).toString());
        return new ModelAndView("ledger/new-charge", "form", shown)
                .addObject("payers", audiences.picker(actor, "to", shown, List.of(), context))
                .addObject("payees", funds.amongFunds(actor, shown, context.wording()));
    }

    @PostMapping(params = "do=change")
    ModelAndView change(Actor actor, ChargeForm form, PageContext context) {
        return form(actor, form, context);
    }

    @PostMapping
    @Summary
    @OnRefusal(show = "form")
    ModelAndView review(Actor actor, ChargeForm form, PageContext context) {
        return summary(actor, form, context);
    }

    @GetMapping(params = Summary.PARAMETER)
    @Summary
    @OnRefusal(show = "form")
    ModelAndView summary(Actor actor, ChargeForm form, PageContext context) {
        Wording wording = context.wording();
        ChargeTerms terms = termsOf(form, unit -> context.amounts().read("amount", form.amount(), unit), wording);
        Audience audience = audiences.read(actor, "to", form.to());
        AccountName payee = funds.payee(form.toId(), wording);
        Payers.Preview preview = charges.preview(actor, terms, audience, payee);
        if (preview.count() == 0) {
            throw Violation.of("CHARGE.NOBODY").at("to").refusal();
        }
        return AccountLabels.page("ledger/charge-summary", context)
                .addObject("terms", terms)
                .addObject("from", audiences.describe(audience, wording))
                .addObject("payee", payee)
                .addObject("preview", preview)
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
            ChargeForm form,
            PageContext context) {
        Wording wording = context.wording();
        ChargeTerms terms = termsOf(form, unit -> Money.parse("amount", exactAmount, unit), wording);
        Audience audience = audiences.read(actor, "to", form.to());
        charges.preview(actor, terms, audience, funds.payee(form.toId(), wording))
                .requireAsShown(shownPayers);
        List<ChargeView> made = charges.charge(actor, terms, audience, funds.findOrOpen(actor, form.toId(), wording));
        return Redirect.to(made.size() == 1 ? "/charges/" + made.get(0).id() : "/charges")
                .withNotice("charge.made", made.size(), terms.amount())
                .withNotice("charge.asking");
    }

    private ChargeTerms termsOf(ChargeForm form, Function<Unit, Money> amount, Wording wording) {
        return ChargeTerms.typed(form.text(), () -> amount.apply(funds.unitOf(form.toId(), wording)), form.dueOn());
    }
}
