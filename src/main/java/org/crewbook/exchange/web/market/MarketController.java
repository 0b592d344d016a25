package org.crewbook.exchange.web.market;

import java.util.List;
import java.util.UUID;
import org.crewbook.exchange.application.market.MarketOrderView;
import org.crewbook.exchange.application.market.MarketQueries;
import org.crewbook.exchange.application.market.MarketService;
import org.crewbook.exchange.application.market.MarketView;
import org.crewbook.exchange.application.market.OrderEndingService;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

@Controller
class MarketController {

    record MarketForm(@Nullable String unit, @Nullable String currency) {}

    private final MarketService markets;
    private final OrderEndingService endings;
    private final MarketQueries queries;
    private final UnitService units;
    private final SettingsService settings;

    MarketController(
            MarketService markets,
            OrderEndingService endings,
            MarketQueries queries,
            UnitService units,
            SettingsService settings) {
        this.markets = markets;
        this.endings = endings;
        this.queries = queries;
        this.units = units;
        this.settings = settings;
    }

    /** A member who has only one to choose from is taken there. */
    @GetMapping("/markets")
    ModelAndView list(Actor actor, MarketForm form, PageContext context) {
        List<MarketView> all = queries.all();
        if (all.size() == 1 && !actor.managesMoney()) {
            return context.redirect(Redirect.to(all.get(0).path()));
        }
        Unit usual = settings.current().currency();
        return new ModelAndView("exchange/markets", "markets", all)
                .addObject("form", context.form(form).orElse("currency", usual.code()))
                .addObject(
                        "units",
                        units.own().stream()
                                .map(unit -> new Choice(unit.code(), unit.name()))
                                .toList())
                .addObject(
                        "currencies",
                        units.menu(context.language(), usual).stream()
                                .filter(choice ->
                                        Unit.findCurrency(choice.value()).isPresent())
                                .toList());
    }

    @PostMapping("/markets")
    @RequiresRole(Role.TREASURER)
    @Idempotent
    @OnRefusal(show = "list")
    Redirect allowTrading(Actor actor, MarketForm form, @RequestParam(defaultValue = "true") boolean open) {
        MarketView market = markets.allowTrading(
                actor, units.require("unit", form.unit()), units.require("currency", form.currency()), open);
        return Redirect.to(market.path()).withNotice(open ? "market.now.open" : "market.now.closed");
    }

    @PostMapping("/market-orders/{id}/cancel")
    @Idempotent
    @OnRefusal(redirect = "/markets", back = true)
    Redirect cancel(Actor actor, @PathVariable UUID id, PageContext context) {
        MarketOrderView order = endings.cancel(actor, id);
        return Redirect.to(context.back("/markets/" + order.marketId()))
                .withNotice(
                        order.remaining().isZero() ? "market.filledMeanwhile" : "market.cancelled", order.remaining());
    }
}
