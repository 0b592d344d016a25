package org.crewbook.store.web;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.Holdings;
import org.crewbook.platform.pages.Choice;
import org.crewbook.platform.pages.Visit;
import org.crewbook.platform.settings.Units;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Refusal;
import org.crewbook.store.application.Carts;
import org.crewbook.store.application.OrderView;
import org.crewbook.store.domain.pricing.PricedLine;
import org.crewbook.store.domain.pricing.Quote;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The cart is also the summary that an order is confirmed from. */
@Controller
@RequestMapping(CartPages.PATH)
class CartPages {
    static final String PATH = "/store/cart";

    record PaymentForm(@Nullable String accountId) {}

    private final Carts carts;
    private final Holdings holdings;
    private final Units units;

    CartPages(Carts carts, Holdings holdings, Units units) {
        this.carts = carts;
        this.holdings = holdings;
        this.units = units;
    }

    @GetMapping
    ModelAndView show(Actor actor, PaymentForm form, Visit visit) {
        List<PricedLine> lines = carts.lines(actor);
        ModelAndView page =
                new ModelAndView("store/cart").addObject("lines", lines).addObject("form", visit.form(form));
        if (lines.isEmpty()) {
            return page;
        }
        try {
            Quote quote = Quote.of(lines);
            List<Choice> accounts = holdings.of(actor, actor.id()).stream()
                    .filter(account ->
                            account.balance().unit().equals(quote.total().unit()))
                    .map(account -> new Choice(
                            account.accountId().toString(),
                            account.name() + " · " + visit.wording().money(account.balance())))
                    .toList();
            return page.addObject("quote", quote).addObject("accounts", accounts);
        } catch (Refusal obstacle) {
            return page.addObject("obstacle", visit.wording().explain(obstacle));
        }
    }

    @PostMapping
    ModelAndView order(
            Actor actor,
            PaymentForm form,
            @RequestParam @Nullable String total,
            @RequestParam @Nullable String currency,
            Visit visit) {
        return visit.submit(
                () -> {
                    OrderView order = carts.checkOut(
                            actor,
                            Fields.given(form.accountId()).map(id -> Fields.uuid("accountId", id)),
                            Optional.of(Money.parse("total", total, units.require("currency", currency))));
                    return visit.done("/orders/" + order.id(), "order.placed", order.total());
                },
                () -> show(actor, form, visit));
    }

    @PostMapping(params = "productId")
    ModelAndView change(
            Actor actor,
            @RequestParam UUID productId,
            @RequestParam @Nullable String quantity,
            @RequestParam @Nullable String remove,
            Visit visit) {
        return visit.press(
                () -> {
                    if (remove == null) {
                        carts.put(actor, productId, Fields.number("quantity", quantity));
                    } else {
                        carts.remove(actor, productId);
                    }
                    return visit.done(PATH, "cart.changed");
                },
                PATH);
    }
}
