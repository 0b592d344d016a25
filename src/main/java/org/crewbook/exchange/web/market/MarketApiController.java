package org.crewbook.exchange.web.market;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.exchange.application.market.Accounts;
import org.crewbook.exchange.application.market.MarketOrderView;
import org.crewbook.exchange.application.market.MarketQueries;
import org.crewbook.exchange.application.market.MarketService;
import org.crewbook.exchange.application.market.MarketView;
import org.crewbook.exchange.application.market.OrderEndingService;
import org.crewbook.exchange.application.market.TradingService;
import org.crewbook.exchange.domain.market.OrderTerms;
import org.crewbook.exchange.domain.market.Side;
import org.crewbook.platform.api.MoneyJson;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.http.Requests;
import org.crewbook.platform.http.RequiresRole;
import org.crewbook.platform.idempotency.Idempotent;
import org.crewbook.platform.settings.UnitService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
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
@RequestMapping(path = Requests.API, produces = MediaType.APPLICATION_JSON_VALUE)
@Tag(name = "Market")
class MarketApiController {

    record MarketSetting(@Nullable Boolean open) {}

    /** An account that is left out is the caller's own in that unit. */
    record MarketOrderToPlace(
            @Nullable Side side,
            @Nullable MoneyJson quantity,
            @Nullable MoneyJson price,
            @Nullable UUID unitAccountId,
            @Nullable UUID moneyAccountId,
            @Nullable String validUntil) {

        OrderTerms terms(UnitService units) {
            return new OrderTerms(
                    Fields.required("side", side),
                    MoneyJson.read("quantity", quantity, units),
                    MoneyJson.read("price", price, units),
                    Fields.optionalDate("validUntil", validUntil).orElse(null));
        }

        Accounts accounts() {
            return new Accounts(Optional.ofNullable(unitAccountId), Optional.ofNullable(moneyAccountId));
        }
    }

    private final MarketService markets;
    private final TradingService trading;
    private final OrderEndingService endings;
    private final MarketQueries queries;
    private final UnitService units;

    MarketApiController(
            MarketService markets,
            TradingService trading,
            OrderEndingService endings,
            MarketQueries queries,
            UnitService units) {
        this.markets = markets;
        this.trading = trading;
        this.endings = endings;
        this.queries = queries;
        this.units = units;
    }

    @GetMapping("/markets")
    @Operation(summary = "List markets")
    Page<MarketView> listMarkets(Paging paging) {
        return Page.of(queries.all(), paging);
    }

    @GetMapping("/markets/{unit}/{currency}")
    @Operation(summary = "Read a market's best prices and latest trades")
    MarketView readMarket(@PathVariable String unit, @PathVariable String currency) {
        return queries.get(unit, currency);
    }

    @PutMapping("/markets/{unit}/{currency}")
    @RequiresRole(Role.TREASURER)
    @Operation(summary = "Open or close the market between an own unit and a currency")
    MarketView setMarket(
            Actor actor, @PathVariable String unit, @PathVariable String currency, @RequestBody MarketSetting body) {
        return markets.allowTrading(
                actor,
                units.require("unit", unit),
                units.require("currency", currency),
                Fields.required("open", body.open()));
    }

    @GetMapping("/market-orders")
    @Operation(summary = "List orders, those that wait first; a member sees their own")
    Page<MarketOrderView> listMarketOrders(Actor actor, Paging paging) {
        return queries.orders(actor, null, true, paging);
    }

    @GetMapping("/market-orders/{id}")
    @Operation(summary = "Read an order and its trades")
    MarketOrderView readMarketOrder(Actor actor, @PathVariable UUID id) {
        return queries.order(actor, id);
    }

    @PostMapping("/market-orders/preview")
    @Operation(summary = "See what an order would do now")
    @Idempotent
    MarketOrderView.Preview previewMarketOrder(Actor actor, @RequestBody MarketOrderToPlace body) {
        return trading.preview(actor, body.terms(units), body.accounts());
    }

    @PostMapping("/market-orders")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Place a limit order; what it does not fill waits in the book")
    @Idempotent
    MarketOrderView placeMarketOrder(Actor actor, @RequestBody MarketOrderToPlace body) {
        return trading.place(actor, body.terms(units), body.accounts(), null);
    }

    @DeleteMapping("/market-orders/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Cancel what is left of an order")
    void cancelMarketOrder(Actor actor, @PathVariable UUID id) {
        endings.cancel(actor, id);
    }
}
