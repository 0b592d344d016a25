package org.crewbook.ledger.web.dues;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletResponse;
import org.crewbook.ledger.BankDetails;
import org.crewbook.ledger.BankDetailsService;
import org.crewbook.ledger.CardCheckout;
import org.crewbook.ledger.application.dues.ChargeQueries;
import org.crewbook.ledger.application.dues.ChargeView;
import org.crewbook.platform.files.QrCode;
import org.crewbook.platform.pages.OnRefusal;
import org.crewbook.platform.pages.Redirect;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Unit;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

/** A charge's own page, for whoever has its link: the request to pay, the invoice, and then the receipt. It shows nothing else of the payer. */
@Controller
@RequestMapping("/pay/{id}")
class PaymentRequestController {

    private final ChargeQueries charges;
    private final BankDetailsService bankDetails;
    private final CardCheckout cards;

    PaymentRequestController(ChargeQueries charges, BankDetailsService bankDetails, CardCheckout cards) {
        this.charges = charges;
        this.bankDetails = bankDetails;
        this.cards = cards;
    }

    /** A payer comes back here from the gateway. Only the gateway's word counts, never the fact that they did. */
    @GetMapping
    ModelAndView show(@PathVariable("id") String link, HttpServletResponse response) {
        ChargeView found = charges.byLink(link);
        boolean onItsWay = takesCard(found) && cards.refresh(found.id());
        ChargeView charge = charges.byLink(link);
        BankDetails bank = bankDetails.current();
        response.setHeader("X-Robots-Tag", "noindex");
        return new ModelAndView("ledger/payment-request", "charge", charge)
                .addObject("payments", charges.paymentsOf(charge.id()))
                .addObject(
                        "bank",
                        bank.saysWhereToPay()
                                        && Unit.findCurrency(
                                                        charge.amount().unit().code())
                                                .isPresent()
                                ? bank
                                : null)
                .addObject(
                        "hasCode",
                        bank.epcText(charge.outstanding(), charge.reference()).isPresent())
                .addObject("onItsWay", onItsWay)
                .addObject("takesCard", takesCard(charge) && !onItsWay);
    }

    @GetMapping(path = "/qr.png", produces = MediaType.IMAGE_PNG_VALUE)
    @ResponseBody
    byte[] code(@PathVariable("id") String link) {
        ChargeView charge = charges.byLink(link);
        return QrCode.of(bankDetails
                        .current()
                        .epcText(charge.outstanding(), charge.reference())
                        .orElseThrow(Refusal::notFound))
                .png();
    }

    /** A link, not a form: the content policy lets no form lead to another site. */
    @GetMapping("/card")
    @OnRefusal(redirect = "/pay/{id}")
    Redirect payByCard(@PathVariable("id") String link) {
        ChargeView charge = charges.byLink(link);
        if (!takesCard(charge)) {
            return Redirect.to(charge.payPath());
        }
        return Redirect.to(cards.begin(new CardCheckout.Payable(
                charge.id(), requireNonNull(charge.payer()).id(), charge.text(), charge.outstanding())));
    }

    private boolean takesCard(ChargeView charge) {
        return charge.isOwed()
                && charge.payer() != null
                && cards.takes(charge.amount().unit());
    }
}
