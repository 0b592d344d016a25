package org.crewbook.exchange.domain.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.exchange.domain.market.Side.BUY;
import static org.crewbook.exchange.domain.market.Side.SELL;
import static org.crewbook.testing.Refusals.assertRefused;

import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.ledger.Clearing;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Unit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class OrderMatchingServiceTest {

    private static final Unit HOURS = new Unit("HOURS", 2);
    private static final Unit EURO = new Unit("EUR", 2);
    private static final ZonedDateTime NOW = ZonedDateTime.parse("2031-04-01T10:00Z");

    private final OrderMatchingService matching = new OrderMatchingService();
    private final Market market = new Market(HOURS, EURO);
    private final List<MarketOrder> book = new ArrayList<>();

    /** What each order has given and got in money, in cents. */
    private final Map<UUID, Long> cents = new HashMap<>();

    @BeforeEach
    void open() {
        market.allowTrading(true);
    }

    @Test
    void takesTheBestPriceThenTheOldestAtTheWaitingOrdersPrice() {
        MarketOrder dear = place(SELL, 100, 1200);
        MarketOrder older = place(SELL, 100, 1000);
        MarketOrder newer = place(SELL, 100, 1000);

        Match match = matching.match(order(PersonId.random(), BUY, 250, 1500), book);

        assertThat(match.outcome()).isEqualTo(Match.Outcome.FULL);
        assertThat(match.trades()).extracting(Match.Trade::waiting).containsExactly(older, newer, dear);
        assertThat(match.averagePrice()).contains(money(1040, EURO));
    }

    @Test
    void findingLittleOrNothingIsAnOutcome() {
        place(SELL, 100, 1000);

        Match none = matching.match(order(PersonId.random(), BUY, 100, 999), book);
        Match part = matching.match(order(PersonId.random(), BUY, 300, 1000), book);

        assertThat(List.of(none.outcome(), part.outcome())).containsExactly(Match.Outcome.NONE, Match.Outcome.PARTIAL);
        assertThat(none.averagePrice()).isEmpty();
        assertThat(part.remaining()).isEqualTo(money(200, HOURS));
    }

    @Test
    void anOrderThatWouldReachItsOwnersIsRefusedWhole() {
        MarketOrder others = place(SELL, 100, 900);
        PersonId mina = place(SELL, 100, 1000).trader().owner();

        assertRefused(() -> matching.match(order(mina, BUY, 101, 1000), book), "MARKET.OWN_ORDER");
        Trader fund = new Trader(null, mina, UUID.randomUUID(), UUID.randomUUID());
        assertRefused(
                () -> matching.match(
                        market.admit(fund, new OrderTerms(BUY, money(101, HOURS), money(1000, EURO), null), NOW), book),
                "MARKET.OWN_ORDER");
        assertThat(others.remaining()).isEqualTo(money(100, HOURS));
        assertThat(matching.match(order(mina, BUY, 100, 1000), book).outcome()).isEqualTo(Match.Outcome.FULL);
    }

    @ParameterizedTest
    @EnumSource(Side.class)
    void splittingAnOrderGainsNothingWhetherItComesOrWaits(Side side) {
        Random random = new Random(7);
        for (int round = 0; round < 300; round++) {
            int price = 100 + random.nextInt(900);
            List<Integer> parts =
                    random.ints(2 + random.nextInt(4), 1, 90).boxed().toList();
            List<Integer> whole = List.of(parts.stream().mapToInt(part -> part).sum());
            boolean waits = random.nextBoolean();

            assertThat(gainOf(side, parts, whole, price, waits))
                    .isLessThanOrEqualTo(gainOf(side, whole, whole, price, waits));
            assertThat(gainOf(side, whole, parts, price, waits))
                    .as("nor does the other side's splitting cost anything")
                    .isEqualTo(gainOf(side, whole, whole, price, waits));
        }
    }

    /** The model is a list of whole numbers, and trades one hundredth of an hour at a time with whichever order is best. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8})
    void agreesWithAPlainModel(long seed) {
        Random random = new Random(seed);
        List<Plain> model = new ArrayList<>();
        for (int step = 0; step < 150; step++) {
            Plain next = new Plain(random.nextBoolean(), 1 + random.nextInt(60), 995 + random.nextInt(12));
            for (Plain best = next.bestIn(model); next.left > 0 && best != null; best = next.bestIn(model)) {
                next.trade(best.price);
                best.trade(best.price);
            }
            model.add(next);
            place(next.buys ? BUY : SELL, next.quantity, next.price);
            if (random.nextInt(6) == 0) {
                int cancelled = random.nextInt(model.size());
                model.get(cancelled).cancelled = true;
                book.get(cancelled).end(MarketOrder.Status.CANCELLED);
            }

            assertThat(book.stream().map(order -> order.remaining() + " " + cents.getOrDefault(order.id(), 0L)))
                    .containsExactlyElementsOf(model.stream()
                            .map(plain -> money(plain.left, HOURS) + " " + plain.cents())
                            .toList());
            assertThat(cents.values().stream().mapToLong(each -> each).sum())
                    .as("rounding never pays out more than came in")
                    .isNotPositive();
        }
    }

    private static final class Plain {
        final boolean buys;
        final int quantity;
        final int price;
        int left;
        long hundredthsOfCents;
        boolean cancelled;

        Plain(boolean buys, int quantity, int price) {
            this.buys = buys;
            this.quantity = quantity;
            this.price = price;
            this.left = quantity;
        }

        Plain bestIn(List<Plain> waiting) {
            Plain best = null;
            for (Plain other : waiting) {
                boolean meets = other.buys != buys
                        && other.left > 0
                        && !other.cancelled
                        && (buys ? other.price <= price : other.price >= price);
                if (meets && (best == null || (buys ? other.price < best.price : other.price > best.price))) {
                    best = other;
                }
            }
            return best;
        }

        void trade(int at) {
            left--;
            hundredthsOfCents += at;
        }

        long cents() {
            return buys ? -((hundredthsOfCents + 99) / 100) : hundredthsOfCents / 100;
        }
    }

    private long gainOf(Side side, List<Integer> own, List<Integer> others, int price, boolean waits) {
        book.clear();
        if (!waits) {
            others.forEach(quantity -> place(side.opposite(), quantity, price));
        }
        List<MarketOrder> placed =
                own.stream().map(quantity -> place(side, quantity, price)).toList();
        if (waits) {
            others.forEach(quantity -> place(side.opposite(), quantity, price));
        }
        return placed.stream().mapToLong(order -> cents.get(order.id())).sum();
    }

    /** Also holds each trade to what was at stake for it. */
    private MarketOrder place(Side side, int quantity, int price) {
        MarketOrder order = order(PersonId.random(), side, quantity, price);
        List<MarketOrder> shuffled = new ArrayList<>(book);
        Collections.shuffle(shuffled, new Random(book.size()));
        book.add(order);
        Map<UUID, Money> held = book.stream().collect(Collectors.toMap(MarketOrder::id, MarketOrder::atStake));
        for (OrderMatchingService.Execution made : matching.execute(order, matching.match(order, shuffled))) {
            cents.merge(
                    made.buyer().holdId(),
                    -made.buyer().gives().amount().unscaledValue().longValue(),
                    Long::sum);
            cents.merge(
                    made.seller().holdId(),
                    made.seller().gets().amount().unscaledValue().longValue(),
                    Long::sum);
            for (Clearing.Leg leg : List.of(made.buyer(), made.seller())) {
                assertThat(leg.gives().plus(leg.stillHeld()).amount())
                        .isLessThanOrEqualTo(
                                held.put(leg.holdId(), leg.stillHeld()).amount());
            }
        }
        return order;
    }

    private MarketOrder order(PersonId owner, Side side, int quantity, int price) {
        return market.admit(
                new Trader(owner, owner, UUID.randomUUID(), UUID.randomUUID()),
                new OrderTerms(side, money(quantity, HOURS), money(price, EURO), null),
                NOW);
    }

    private static Money money(long hundredths, Unit unit) {
        return new Money(BigDecimal.valueOf(hundredths, 2), unit);
    }
}
