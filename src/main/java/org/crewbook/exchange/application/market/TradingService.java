package org.crewbook.exchange.application.market;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.exchange.domain.market.Market;
import org.crewbook.exchange.domain.market.MarketOrder;
import org.crewbook.exchange.domain.market.MarketOrderRepository;
import org.crewbook.exchange.domain.market.MarketRepository;
import org.crewbook.exchange.domain.market.Match;
import org.crewbook.exchange.domain.market.OrderMatchingService;
import org.crewbook.exchange.domain.market.OrderTerms;
import org.crewbook.exchange.domain.market.Side;
import org.crewbook.exchange.domain.market.Trader;
import org.crewbook.ledger.Clearing;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Places an order: what it could cost is held, it is matched, and both sides of each trade are settled, all in one transaction. */
@Service
public class TradingService {

    /** Most orders meet only a few others, so the book is read in growing pieces. */
    private static final List<Integer> PIECES = List.of(4, 64, 2 * OrderMatchingService.MOST_TRADES);

    private final MarketRepository markets;
    private final MarketOrderRepository orders;
    private final OrderMatchingService matching;
    private final Clearing clearing;
    private final TradeRecorder trades;
    private final MarketQueries queries;
    private final SettingsService settings;

    TradingService(
            MarketRepository markets,
            MarketOrderRepository orders,
            OrderMatchingService matching,
            Clearing clearing,
            TradeRecorder trades,
            MarketQueries queries,
            SettingsService settings) {
        this.markets = markets;
        this.orders = orders;
        this.matching = matching;
        this.clearing = clearing;
        this.trades = trades;
        this.queries = queries;
        this.settings = settings;
    }

    @Transactional(readOnly = true)
    public MarketOrderView.Preview preview(Actor actor, OrderTerms terms, Accounts accounts) {
        Market market = markets.findById(terms.marketId()).orElseThrow(() -> Market.closed(terms.marketId()));
        MarketOrder draft =
                market.draft(traderOf(actor, terms, accounts, unit -> new UUID(0, 0)), terms, settings.now());
        clearing.requireCanHold(
                actor,
                terms.side() == Side.BUY ? accounts.moneyAccountId() : accounts.unitAccountId(),
                draft.atStake());
        return previewOf(draft, match(draft));
    }

    /** With the fingerprint of a preview, it is refused unless it does just that. */
    @Transactional
    public MarketOrderView place(Actor actor, OrderTerms terms, Accounts accounts, @Nullable String shown) {
        Market market = markets.lock(terms.marketId()).orElseThrow(() -> Market.closed(terms.marketId()));
        Trader trader = traderOf(actor, terms, accounts, unit -> clearing.ownAccount(actor, unit));
        MarketOrder order = market.admit(trader, terms, settings.now());
        Match match = match(order);
        if (shown != null && !shown.equals(previewOf(order, match).fingerprint())) {
            throw Violation.of("MARKET.BOOK_CHANGED").refusal();
        }
        List<MarketOrder> met =
                match.trades().stream().map(Match.Trade::waiting).toList();
        clearing.lock(
                Stream.concat(Stream.of(order), met.stream())
                        .map(MarketOrder::trader)
                        .flatMap(one -> Stream.of(one.unitAccountId(), one.moneyAccountId()))
                        .collect(Collectors.toSet()),
                met.stream().map(MarketOrder::id).toList());
        clearing.hold(order.id(), trader.paysFrom(order.side()), order.atStake(), trader.receivesInto(order.side()));
        List<OrderMatchingService.Execution> executions = matching.execute(order, match);
        trades.settle(actor, orders.save(order), executions);
        return queries.order(actor, order.id());
    }

    /** An order whose day or owner has gone is passed over, until the job ends it. */
    private Match match(MarketOrder order) {
        Side other = order.side().opposite();
        LocalDate today = settings.today();

        for (int size : PIECES) {
            List<MarketOrder> front =
                    orders.best(other.bookIn(order.marketId()), other.rankOf(order.price()), Limit.of(size));
            Set<PersonId> gone = queries.goneAmong(front.stream()
                    .map(waiting -> waiting.trader().owner())
                    .filter(Objects::nonNull)
                    .toList());
            Match match = matching.match(
                    order,
                    front.stream()
                            .filter(waiting -> !waiting.hasExpiredBy(today)
                                    && Optional.ofNullable(waiting.trader().owner())
                                            .filter(gone::contains)
                                            .isEmpty())
                            .toList());
            if (front.size() < size || match.outcome() == Match.Outcome.FULL) {
                return match;
            }
        }
        throw Violation.of("MARKET.TOO_MANY_TRADES")
                .at("quantity")
                .with("maximum", OrderMatchingService.MOST_TRADES)
                .refusal();
    }

    private Trader traderOf(Actor actor, OrderTerms terms, Accounts accounts, Function<Unit, UUID> own) {
        Optional<PersonId> owner = ownerOf(
                actor,
                "unitAccountId",
                accounts.unitAccountId(),
                terms.quantity().unit());
        if (!owner.equals(ownerOf(
                actor,
                "moneyAccountId",
                accounts.moneyAccountId(),
                terms.price().unit()))) {
            throw Violation.of("MARKET.TWO_OWNERS").at("moneyAccountId").refusal();
        }
        if (!queries.goneAmong(owner.stream().toList()).isEmpty()) {
            throw Violation.of("MARKET.OWNER_GONE").refusal();
        }
        return new Trader(
                owner.orElse(null),
                actor.id(),
                accounts.unitAccountId()
                        .orElseGet(() -> own.apply(terms.quantity().unit())),
                accounts.moneyAccountId()
                        .orElseGet(() -> own.apply(terms.price().unit())));
    }

    private Optional<PersonId> ownerOf(Actor actor, String field, Optional<UUID> accountId, Unit unit) {
        return accountId.isPresent() ? clearing.ownerOf(actor, field, accountId.get(), unit) : Optional.of(actor.id());
    }

    private MarketOrderView.Preview previewOf(MarketOrder order, Match match) {
        Unit currency = order.price().unit();
        Instant now = settings.now().toInstant();
        Money total = order.side().round(match.value(), currency);
        return new MarketOrderView.Preview(
                match.outcome(),
                match.trades().stream()
                        .map(trade -> new MarketOrderView.Trade(trade.quantity(), trade.price(), now))
                        .toList(),
                match.remaining(),
                match.averagePrice().orElse(null),
                total,
                order.atStakeAfter(match.value(), match.remaining()));
    }
}
