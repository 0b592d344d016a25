package org.crewbook.store.web.payment;

import static java.util.Objects.requireNonNull;

import java.util.UUID;
import org.crewbook.ledger.Holdings;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.PageContext;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.store.application.payment.CardGatewayService;
import org.crewbook.store.application.payment.CardPaymentService;
import org.crewbook.store.application.payment.CardPaymentView;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.ModelAndView;

@Controller
class CardPaymentController {
    record TopUpForm(@Nullable String amount) {}

    private final CardPaymentService cardPayments;
    private final CardGatewayService gateway;
    private final Holdings holdings;

    CardPaymentController(CardPaymentService cardPayments, CardGatewayService gateway, Holdings holdings) {
        this.cardPayments = cardPayments;
        this.gateway = gateway;
        this.holdings = holdings;
    }

    @GetMapping("/accounts/{id}/top-up")
    ModelAndView topUpForm(Actor actor, @PathVariable UUID id, TopUpForm form, PageContext context) {
        return new ModelAndView("store/top-up")
                .addObject("account", holdings.get(actor, id))
                .addObject("form", context.form(form));
    }

    @PostMapping("/accounts/{id}/top-up")
    @Idempotent
    @OnRefusal(show = "topUpForm")
    Redirect topUp(Actor actor, @PathVariable UUID id, TopUpForm form, PageContext context) {

        Money amount = context.amounts()
                .read("amount", form.amount(), holdings.get(actor, id).balance().unit());
        CardPaymentView payment = cardPayments.topUp(actor, id, amount);
        return Redirect.to("/card-payments/" + payment.id()).withNotice("card.ready");
    }

    /** The payer comes back here. Only the gateway's word counts, never the fact that they did. */
    @GetMapping("/card-payments/{id}")
    ModelAndView show(Actor actor, @PathVariable UUID id, PageContext context) {
        CardPaymentView payment = gateway.refresh(actor, id);
        return payment.orderId() == null
                ? new ModelAndView("store/card-payment").addObject("payment", payment)
                : context.redirect(Redirect.to("/orders/" + payment.orderId()));
    }

    /** A link, not a form: the content policy lets no form lead to another site. Following it twice opens one session. */
    @GetMapping("/card-payments/{id}/checkout")
    @OnRefusal(redirect = "/card-payments/{id}")
    Redirect begin(Actor actor, @PathVariable UUID id) {

        return Redirect.to(requireNonNull(gateway.begin(actor, id).checkoutUrl()));
    }
}
