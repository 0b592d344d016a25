package org.crewbook.ledger.web.transfer;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.transfer.RateService;
import org.crewbook.ledger.application.transfer.ReferenceRateLoader;
import org.crewbook.ledger.application.transfer.RuleService;
import org.crewbook.ledger.domain.exchange.Rate;
import org.crewbook.ledger.domain.exchange.ReferenceRates;
import org.crewbook.ledger.web.AccountLabels;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.http.Uploads;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;

@Controller
@RequestMapping(ExchangeRateController.PATH)
@RequiresRole(Role.TREASURER)
class ExchangeRateController {

    static final String PATH = "/exchange-rates";
    private static final String NO_FUND = "none";

    record RateForm(
            @Nullable String from,
            @Nullable String to,
            @Nullable String rate,
            @Nullable String fundId) {

        /** The menu asks for a fund, or for the word that there is none. */
        @Nullable
        UUID fund() {
            return fundId == null || fundId.equals(NO_FUND) ? null : Fields.uuid("fundId", fundId);
        }
    }

    private final RateService rates;
    private final ReferenceRateLoader loader;
    private final RuleService rules;
    private final UnitService units;
    private final AccountQueries accounts;

    ExchangeRateController(
            RateService rates,
            ReferenceRateLoader loader,
            RuleService rules,
            UnitService units,
            AccountQueries accounts) {
        this.rates = rates;
        this.loader = loader;
        this.rules = rules;
        this.units = units;
        this.accounts = accounts;
    }

    @GetMapping
    ModelAndView list(Actor actor, RateForm form, PageContext context) {
        Wording wording = context.wording();
        AccountLabels labels = new AccountLabels(wording);
        List<Choice> funds = new ArrayList<>(Choice.menu(
                wording.text("account.choose"),
                accounts.funds(actor).stream().map(fund -> labels.payeeChoice(fund.named())),
                wording.language()));
        funds.add(new Choice(NO_FUND, wording.text("rate.noFund")));
        return new ModelAndView("ledger/rates")
                .addObject("funds", funds)
                .addObject("rates", rates.all())
                .addObject(
                        "units",
                        rules.unitsInUse().stream()
                                .map(code -> new Choice(code, code))
                                .toList())
                .addObject("feedOn", loader.isFeedOn())
                .addObject("form", context.form(form));
    }

    @PostMapping
    @Idempotent
    @OnRefusal(show = "list")
    Redirect set(Actor actor, RateForm form, PageContext context) {

        Unit from = units.require("from", form.from());
        Unit to = units.require("to", form.to());
        rates.set(actor, from, to, Rate.typed("rate", form.rate(), context.amounts()), form.fund());
        return Redirect.to(PATH).withNotice("rate.saved");
    }

    @PostMapping(params = "do=upload")
    @OnRefusal(show = "list")
    Redirect upload(Actor actor, @RequestParam @Nullable MultipartFile file) {

        ReferenceRates read = loader.read(Uploads.bytesOf(file, ReferenceRateLoader.MEGABYTES));
        loader.load(actor, read);
        return Redirect.to(PATH).withNotice("rate.loaded", read.perEuro().size(), read.date());
    }

    @PostMapping("/{from}/{to}/delete")
    Redirect remove(Actor actor, @PathVariable String from, @PathVariable String to) {
        rates.remove(actor, units.require("from", from), units.require("to", to));
        return Redirect.to(PATH).withNotice("detail.removed");
    }
}
