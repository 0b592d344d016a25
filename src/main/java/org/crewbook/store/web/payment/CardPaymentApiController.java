package org.crewbook.store.web.payment;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.crewbook.platform.api.Idempotency;
import org.crewbook.platform.api.MoneyJson;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.store.application.payment.CardGatewayService;
import org.crewbook.store.application.payment.CardPaymentService;
import org.crewbook.store.application.payment.CardPaymentView;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API, produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Card payments")
class CardPaymentApiController {
    record TopUp(@Nullable MoneyJson amount) {}

    private final CardPaymentService cardPayments;
    private final CardGatewayService gateway;
    private final UnitService units;

    CardPaymentApiController(CardPaymentService cardPayments, CardGatewayService gateway, UnitService units) {
        this.cardPayments = cardPayments;
        this.gateway = gateway;
        this.units = units;
    }

    @PostMapping("/accounts/{id}/top-ups")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Start a payment by card into an account; a member only into their own")
    @Idempotent
    CardPaymentView topUp(Actor actor, @PathVariable UUID id, @RequestBody TopUp body) {
        return cardPayments.topUp(actor, id, MoneyJson.read("amount", body.amount(), units));
    }

    @GetMapping("/card-payments/{id}")
    @Operation(summary = "Read a payment by card, after asking Stripe how it stands")
    CardPaymentView readCardPayment(Actor actor, @PathVariable UUID id) {
        return gateway.refresh(actor, id);
    }

    @PostMapping("/card-payments/{id}/checkout")
    @Operation(summary = "Get the address of Stripe's page for a payment")
    CardPaymentView beginCheckout(Actor actor, @PathVariable UUID id, Idempotency idempotency) {
        CardPaymentView begun = gateway.begin(actor, id);
        return idempotency.once(() -> begun);
    }
}
