package org.crewbook.store.web.order;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.store.application.order.CartService;
import org.crewbook.store.application.order.OrderView;
import org.crewbook.store.domain.pricing.PricedLine;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API + "/cart", produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Orders")
class CartApiController {
    record CartQuantity(@Nullable Long quantity) {}

    record Cart(List<PricedLine> lines, List<CartService.Retired> retired) {}

    private final CartService carts;
    private final UnitService units;

    CartApiController(CartService carts, UnitService units) {
        this.carts = carts;
        this.units = units;
    }

    @GetMapping
    @Operation(summary = "Read your cart, with each line's price")
    Cart readCart(Actor actor) {
        return new Cart(carts.lines(actor), carts.retired(actor));
    }

    @PutMapping("/{productId}")
    @Operation(summary = "Set how many of a product are in your cart")
    Cart putInCart(Actor actor, @PathVariable UUID productId, @RequestBody CartQuantity body) {
        carts.put(actor, productId, Fields.required("quantity", body.quantity()));
        return readCart(actor);
    }

    @DeleteMapping("/{productId}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Take a product out of your cart")
    void takeFromCart(Actor actor, @PathVariable UUID productId) {
        carts.remove(actor, productId);
    }

    @PostMapping("/order")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Order what is in your cart, and empty it")
    @Idempotent
    OrderView orderCart(Actor actor, @RequestBody CheckoutRequest body) {
        return carts.checkOut(actor, body.read(units), Optional.empty());
    }
}
