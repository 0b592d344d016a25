package org.crewbook.store.web.order;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.platform.api.Idempotency;
import org.crewbook.platform.api.MoneyJson;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.store.application.order.FulfilmentService;
import org.crewbook.store.application.order.OrderQueries;
import org.crewbook.store.application.order.OrderRequest;
import org.crewbook.store.application.order.OrderService;
import org.crewbook.store.application.order.OrderView;
import org.crewbook.store.application.order.SettlementService;
import org.crewbook.store.application.pricing.QuoteService;
import org.crewbook.store.domain.Basket;
import org.crewbook.store.domain.order.OrderStatus;
import org.crewbook.store.domain.pricing.Quote;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping(path = Requests.API, produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Orders")
class OrderApiController {
    record QuoteWanted(
            @Nullable UUID customerId,
            @Nullable List<Basket.Item> lines,
            CheckoutRequest.@Nullable Destination delivery) {}

    record OrderToPlace(
            @Nullable UUID customerId,
            @Nullable List<Basket.Item> lines,
            CheckoutRequest.@Nullable Payment payment,
            CheckoutRequest.@Nullable Destination delivery,
            @Nullable MoneyJson expectedTotal) {}

    record RefundWanted(
            @Nullable List<Basket.Item> lines,
            @Nullable Boolean restock,
            @JsonAnySetter @Schema(hidden = true) @Nullable Map<String, Object> unknown) {
        /** A misspelt name for the lines must not make a refund a full one. */
        Optional<Basket> basket() {
            if (lines == null && unknown != null && !unknown.isEmpty()) {
                throw Fields.missing("lines");
            }
            return Optional.ofNullable(lines).map(Basket::of);
        }
    }

    record PayFrom(@Nullable UUID accountId) {}

    private final QuoteService quotes;
    private final SettlementService settlement;
    private final OrderService ordering;
    private final FulfilmentService fulfilment;
    private final OrderQueries orders;
    private final UnitService units;

    OrderApiController(
            QuoteService quotes,
            SettlementService settlement,
            OrderService ordering,
            FulfilmentService fulfilment,
            OrderQueries orders,
            UnitService units) {
        this.quotes = quotes;
        this.settlement = settlement;
        this.ordering = ordering;
        this.fulfilment = fulfilment;
        this.orders = orders;
        this.units = units;
    }

    @PostMapping("/quotes")
    @Operation(summary = "Price some lines, step by step; nothing is reserved")
    @Idempotent
    Quote quote(Actor actor, @RequestBody QuoteWanted body) {
        return quotes.quote(
                actor, customer(body.customerId()), Basket.of(body.lines()), CheckoutRequest.zoneOf(body.delivery()));
    }

    @PostMapping("/orders")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Place an order; a member only for themselves")
    @Idempotent
    OrderView placeOrder(Actor actor, @RequestBody OrderToPlace body) {
        Basket basket = Basket.of(body.lines());
        OrderRequest request = new CheckoutRequest(body.payment(), body.delivery(), body.expectedTotal()).read(units);
        return ordering.place(actor, customer(body.customerId()), basket, request);
    }

    @GetMapping("/orders/needing-attention")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "List the orders that need attention, by the store's terms")
    Page<OrderView.Summary> listOrdersNeedingAttention(Actor actor, Paging paging) {
        return orders.matching(actor, orders.needingAttention(), paging);
    }

    @PostMapping("/orders/{id}/pay")
    @Operation(summary = "Pay a waiting order from a balance")
    @Idempotent
    OrderView payOrder(Actor actor, @PathVariable UUID id, @RequestBody(required = false) @Nullable PayFrom body) {
        return settlement.payFromBalance(actor, id, Optional.ofNullable(body).map(PayFrom::accountId));
    }

    @PostMapping("/orders/{id}/receive-transfer")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Record by hand that an order's bank transfer has arrived")
    @Idempotent
    OrderView receiveTransfer(Actor actor, @PathVariable UUID id) {
        return settlement.noteTransfer(actor, id);
    }

    @GetMapping("/orders")
    @Operation(summary = "List orders, newest first; a member sees their own")
    Page<OrderView.Summary> listOrders(
            Actor actor,
            @RequestParam @Nullable OrderStatus status,
            @RequestParam @Nullable UUID customerId,
            Paging paging) {
        return orders.list(actor, status, customerId == null ? null : new PersonId(customerId), paging);
    }

    @GetMapping("/orders/{id}")
    @Operation(summary = "Read an order, with its credit notes")
    OrderView readOrder(Actor actor, @PathVariable UUID id) {
        return orders.get(actor, id);
    }

    @PostMapping("/orders/{id}/cancel")
    @Operation(summary = "Cancel an order that is not shipped; the money and the stock go back")
    @Idempotent
    OrderView cancelOrder(Actor actor, @PathVariable UUID id) {
        return fulfilment.cancel(actor, id);
    }

    @PostMapping("/orders/{id}/ship")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Mark a paid order as shipped")
    @Idempotent
    OrderView shipOrder(Actor actor, @PathVariable UUID id) {
        return fulfilment.ship(actor, id);
    }

    @PostMapping("/orders/{id}/deliver")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Mark a shipped order as delivered")
    @Idempotent
    OrderView deliverOrder(Actor actor, @PathVariable UUID id) {
        return fulfilment.deliver(actor, id);
    }

    @PostMapping("/orders/{id}/refund")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Refund some lines, or with no body all that is left")
    OrderView refundOrder(
            Actor actor,
            @PathVariable UUID id,
            @RequestBody(required = false) @Nullable RefundWanted body,
            @RequestParam
                    @Parameter(description = "Refuse if any other number of its items is refunded already")
                    @Nullable
                    Long refundedItems,
            Idempotency idempotency) {
        Optional<RefundWanted> wanted = Optional.ofNullable(body);
        return idempotency.once(() -> fulfilment.refund(
                actor,
                id,
                wanted.flatMap(RefundWanted::basket),
                wanted.map(RefundWanted::restock).orElse(false),
                Optional.ofNullable(refundedItems)));
    }

    private static PersonId customer(@Nullable UUID id) {
        return new PersonId(Fields.required("customerId", id));
    }
}
