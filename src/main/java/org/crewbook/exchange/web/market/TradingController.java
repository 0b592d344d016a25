package org.crewbook.exchange.web.market;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.crewbook.exchange.application.market.Accounts;
import org.crewbook.exchange.application.market.MarketOrderView;
import org.crewbook.exchange.application.market.MarketQueries;
import org.crewbook.exchange.application.market.MarketView;
import org.crewbook.exchange.application.market.TradingService;
import org.crewbook.exchange.domain.market.Match;
import org.crewbook.exchange.domain.market.OrderTerms;
import org.crewbook.exchange.domain.market.Side;
import org.crewbook.ledger.Holdings;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.platform.pages.Summary;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.AmountParser;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** A market's page with its order form, then a preview to confirm. */
@Controller
@RequestMapping("/markets/{unit}/{currency}")
class TradingController {

    record OrderForm(
            @Nullable String side,
            @Nullable String quantity,
            @Nullable String price,
            @Nullable String validUntil,
            @Nullable String unitAccountId,
            @Nullable String moneyAccountId) {

        Accounts accounts() {
            return new Accounts(
                    Optional.ofNullable(Fields.uuidIfGiven("unitAccountId", unitAccountId)),
                    Optional.ofNullable(Fields.uuidIfGiven("moneyAccountId", moneyAccountId)));
        }
    }

    private final TradingService trading;
    private final MarketQueries queries;
    private final Holdings holdings;
    private final UnitService units;

    TradingController(TradingService trading, MarketQueries queries, Holdings holdings, UnitService units) {
        this.trading = trading;
        this.queries = queries;
        this.holdings = holdings;
        this.units = units;
    }

    @GetMapping
    ModelAndView show(
            Actor actor,
            @PathVariable String unit,
            @PathVariable String currency,
            OrderForm form,
            @RequestParam(defaultValue = "false") boolean everyones,
            Paging paging,
            PageContext context) {
        Wording wording = context.wording();
        return new ModelAndView("exchange/market", "market", queries.get(unit, currency))
                .addObject("page", queries.orders(actor, unit + "/" + currency, everyones, paging.uncounted()))
                .addObject("everyones", everyones && actor.managesMoney())
                .addObject("sides", Choice.ofAll(Side.values(), "market.side.", wording))
                .addObject("unitAccounts", accountsIn(actor, unit, wording))
                .addObject("moneyAccounts", accountsIn(actor, currency, wording))
                .addObject("form", context.form(form));
    }

    @PostMapping(params = "do=change")
    ModelAndView change(
            Actor actor,
            @PathVariable String unit,
            @PathVariable String currency,
            OrderForm form,
            PageContext context) {
        return show(actor, unit, currency, form, false, Paging.first(), context);
    }

    @PostMapping
    @Summary
    @OnRefusal(show = "show")
    ModelAndView review(
            Actor actor,
            @PathVariable String unit,
            @PathVariable String currency,
            OrderForm form,
            PageContext context) {
        return summary(actor, unit, currency, form, context);
    }

    @GetMapping(params = Summary.PARAMETER)
    @Summary
    @OnRefusal(show = "show")
    ModelAndView summary(
            Actor actor,
            @PathVariable String unit,
            @PathVariable String currency,
            OrderForm form,
            PageContext context) {
        MarketView market = queries.get(unit, currency);
        OrderTerms terms = termsOf(form, market, form.quantity(), form.price(), context.amounts());
        return new ModelAndView("exchange/order-summary", "market", market)
                .addObject("terms", terms)
                .addObject("preview", trading.preview(actor, terms, form.accounts()))
                .addObject("form", context.form(form));
    }

    /** The numbers as the preview read them, and what it said that they would do. */
    record Shown(
            @Nullable String exactAmount,
            @Nullable String exactPrice,
            @Nullable String fingerprint) {}

    @PostMapping(params = "do=confirm")
    @Idempotent
    @OnRefusal(show = "show")
    Redirect confirm(
            Actor actor, @PathVariable String unit, @PathVariable String currency, OrderForm form, Shown shown) {
        MarketView market = queries.get(unit, currency);
        MarketOrderView order = trading.place(
                actor,
                termsOf(form, market, shown.exactAmount(), shown.exactPrice(), Money::parse),
                form.accounts(),
                shown.fingerprint());
        Redirect back = Redirect.to(market.path());
        Redirect traded = order.match() == Match.Outcome.NONE
                ? back
                : back.withNotice(
                        "market.traded." + order.side(), order.quantity().minus(order.remaining()), order.total());
        return order.match() == Match.Outcome.FULL ? traded : traded.withNotice("market.waits", order.remaining());
    }

    private OrderTerms termsOf(
            OrderForm form, MarketView market, @Nullable String quantity, @Nullable String price, AmountParser parser) {
        return new OrderTerms(
                Fields.choice("side", form.side(), Side.class),
                parser.read("quantity", quantity, units.require("unit", market.unit())),
                parser.read("price", price, units.require("currency", market.currency())),
                Fields.optionalDate("validUntil", form.validUntil()).orElse(null));
    }

    /** The reader's own, and for a treasurer the organisation's too. */
    private List<Choice> accountsIn(Actor actor, String code, Wording wording) {
        Unit unit = units.require("unit", code);
        List<Choice> menu = new ArrayList<>(holdings.menuOf(actor, actor.id(), unit, wording));
        if (menu.isEmpty()) {
            menu.add(new Choice("", wording.text("account.personal") + " · " + wording.money(Money.zero(unit))));
        }
        holdings.ofOrganisation(actor).stream()
                .filter(fund -> fund.balance().unit().equals(unit))
                .forEach(fund -> menu.add(
                        new Choice(fund.accountId().toString(), fund.name() + " · " + wording.money(fund.balance()))));
        return menu;
    }
}
