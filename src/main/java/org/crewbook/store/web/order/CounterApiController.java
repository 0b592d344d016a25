package org.crewbook.store.web.order;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.platform.api.MoneyJson;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.language.Wordings;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.store.application.order.CashSaleService;
import org.crewbook.store.application.order.CounterService;
import org.crewbook.store.application.order.OrderView;
import org.crewbook.store.domain.Basket;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API, produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Orders")
class CounterApiController {

    /** With no customer, it is a guest. */
    record CashSale(
            @Nullable PersonId customerId,
            @Nullable List<Basket.Item> lines,
            @Nullable MoneyJson expectedTotal) {}

    private final CounterService counter;
    private final CashSaleService sales;
    private final UnitService units;
    private final Wordings wordings;

    CounterApiController(CounterService counter, CashSaleService sales, UnitService units, Wordings wordings) {
        this.counter = counter;
        this.sales = sales;
        this.units = units;
        this.wordings = wordings;
    }

    @PostMapping("/products/{id}/take")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Take one of a product on the spot, from your own balance")
    @Idempotent
    OrderView takeProduct(Actor actor, @PathVariable UUID id) {
        return counter.take(actor, id, Optional.empty());
    }

    @PostMapping("/orders/{id}/put-back")
    @Operation(summary = "Undo taking something on the spot, within a minute")
    @Idempotent
    OrderView putOrderBack(Actor actor, @PathVariable UUID id) {
        return counter.putBack(actor, id);
    }

    @PostMapping("/cash-sales")
    @RequiresRole(Role.TREASURER)
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Sell to a member or a guest for cash")
    @Idempotent
    OrderView sellForCash(Actor actor, @RequestBody CashSale body, Locale language) {
        return sales.sell(
                actor,
                Optional.ofNullable(body.customerId()),
                Basket.of(body.lines()),
                Optional.ofNullable(body.expectedTotal()).map(total -> MoneyJson.read("expectedTotal", total, units)),
                wordings.in(language));
    }
}
