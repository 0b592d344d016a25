package org.crewbook.store.web.payment;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.crewbook.platform.api.Idempotency;
import org.crewbook.platform.api.MoneyJson;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.once.Idempotent;
import org.crewbook.platform.settings.Units;
import org.crewbook.shared.Actor;
import org.crewbook.store.application.payment.CardCheckout;
import org.crewbook.store.application.payment.CardDesk;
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
class CardsApi {
    record TopUp(@Nullable MoneyJson amount) {}

    private final CardDesk desk;
    private final CardCheckout checkout;
    private final Units units;

    CardsApi(CardDesk desk, CardCheckout checkout, Units units) {
        this.desk = desk;
        this.checkout = checkout;
        this.units = units;
    }

    @PostMapping("/accounts/{id}/top-ups")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Start a payment by card into an account; a member only into their own")
    @Idempotent
    CardPaymentView topUp(Actor actor, @PathVariable UUID id, @RequestBody TopUp body) {
        return desk.topUp(actor, id, MoneyJson.read("amount", body.amount(), units));
    }

    @GetMapping("/card-payments/{id}")
    @Operation(summary = "Read a payment by card, after asking Stripe how it stands")
    CardPaymentView readCardPayment(Actor actor, @PathVariable UUID id) {
        return checkout.refresh(actor, id);
    }

    @PostMapping("/card-payments/{id}/checkout")
    @Operation(summary = "Get the address of Stripe's page for a payment")
    CardPaymentView beginCheckout(Actor actor, @PathVariable UUID id, Idempotency idempotency) {
        CardPaymentView begun = checkout.begin(actor, id);
        return idempotency.once(() -> begun);
    }
}
