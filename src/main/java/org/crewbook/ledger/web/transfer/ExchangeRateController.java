package org.crewbook.ledger.web.transfer;

import org.crewbook.ledger.application.transfer.RateService;
import org.crewbook.ledger.application.transfer.ReferenceRateLoader;
import org.crewbook.ledger.application.transfer.RuleService;
import org.crewbook.ledger.domain.exchange.Rate;
import org.crewbook.ledger.domain.exchange.ReferenceRates;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.http.Uploads;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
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

    record RateForm(
            @Nullable String from,
            @Nullable String to,
            @Nullable String rate) {}

    private final RateService rates;
    private final ReferenceRateLoader loader;
    private final RuleService rules;
    private final UnitService units;

    ExchangeRateController(RateService rates, ReferenceRateLoader loader, RuleService rules, UnitService units) {
        this.rates = rates;
        this.loader = loader;
        this.rules = rules;
        this.units = units;
    }

    @GetMapping
    ModelAndView list(RateForm form, PageContext context) {
        return new ModelAndView("ledger/rates")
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
        rates.set(actor, from, to, Rate.typed("rate", form.rate(), context.amounts()));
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
