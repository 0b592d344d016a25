package org.crewbook.exchange.domain.market;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.crewbook.ledger.Clearing;
import org.crewbook.shared.Ids;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Unit;
import org.jspecify.annotations.Nullable;

/**
 * An offer to buy or sell up to a quantity, at a price or better. It waits in its book until it is filled, is cancelled
 * or expires. It keeps the exact value of its trades and rounds only their sum, so what it pays or receives in all does
 * not depend on how many trades fill it.
 */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class MarketOrder {

    /** Whether it still waits, and if not, why. */
    public enum Status {
        OPEN,
        FILLED,
        CANCELLED,
        EXPIRED
    }

    @Id
    private UUID id;

    private String marketId;
    private long number;

    @Enumerated(EnumType.STRING)
    private Side side;

    private @Nullable String book;
    private BigDecimal priceRank;
    private @Nullable PersonId ownerId;
    private PersonId placedBy;
    private UUID unitAccountId;
    private UUID moneyAccountId;
    private String unit;
    private int unitDecimals;
    private String currency;
    private int currencyDecimals;
    private BigDecimal quantity;
    private BigDecimal price;
    private BigDecimal remaining;
    private BigDecimal tradedValue = BigDecimal.ZERO;

    @Enumerated(EnumType.STRING)
    private Status status;

    private @Nullable LocalDate validUntil;
    private Instant createdAt;

    @Version
    private @Nullable Long version;

    protected MarketOrder() {}

    MarketOrder(long number, Trader trader, OrderTerms terms, Instant now) {
        this.id = Ids.inOrderOf(now);
        this.marketId = terms.marketId();
        this.number = number;
        this.side = terms.side();
        this.book = side.bookIn(marketId);
        this.priceRank = side.rankOf(terms.price());
        this.ownerId = trader.owner();
        this.placedBy = trader.placedBy();
        this.unitAccountId = trader.unitAccountId();
        this.moneyAccountId = trader.moneyAccountId();
        this.unit = terms.quantity().unit().code();
        this.unitDecimals = terms.quantity().unit().decimals();
        this.currency = terms.price().unit().code();
        this.currencyDecimals = terms.price().unit().decimals();
        this.quantity = terms.quantity().amount();
        this.price = terms.price().amount();
        this.remaining = quantity;
        this.status = Status.OPEN;
        this.validUntil = terms.validUntil();
        this.createdAt = now;
    }

    public UUID id() {
        return id;
    }

    public String marketId() {
        return marketId;
    }

    public Side side() {
        return side;
    }

    public Trader trader() {
        return new Trader(ownerId, placedBy, unitAccountId, moneyAccountId);
    }

    public Money price() {
        return new Money(price, new Unit(currency, currencyDecimals));
    }

    public Money remaining() {
        return new Money(remaining, new Unit(unit, unitDecimals));
    }

    public boolean isOpen() {
        return status == Status.OPEN;
    }

    public boolean hasExpiredBy(LocalDate today) {
        return validUntil != null && today.isAfter(validUntil);
    }

    /** The most that it can still cost, which is what stays held for it. */
    public Money atStake() {
        Money most = atStakeAfter(tradedValue, remaining());
        return isOpen() ? most : Money.zero(most.unit());
    }

    /** The same once it has traded that value in all, and has that much left. */
    public Money atStakeAfter(BigDecimal value, Money left) {
        Unit money = price().unit();
        return side == Side.SELL
                ? left
                : side.round(value.add(left.amount().multiply(price)), money).minus(side.round(value, money));
    }

    /** What is left is given up. */
    public void end(Status why) {
        if (isOpen()) {
            status = why;
            book = null;
        }
    }

    long number() {
        return number;
    }

    /** Whether that price is its own or better. */
    boolean accepts(Money offered) {
        return side == Side.BUY ? !offered.exceeds(price()) : !price().exceeds(offered);
    }

    /** Returns what it gives and gets by this trade. */
    Clearing.Leg fill(Money traded, Money at) {
        Money before = settled();
        tradedValue = tradedValue.add(traded.amount().multiply(at.amount()));
        remaining = remaining().minus(traded).amount();
        if (remaining.signum() == 0) {
            end(Status.FILLED);
        }
        Money money = settled().minus(before);
        boolean buys = side == Side.BUY;
        return new Clearing.Leg(
                id, buys ? money : traded, atStake(), trader().receivesInto(side), buys ? traded : money);
    }

    private Money settled() {
        return side.round(tradedValue, price().unit());
    }
}
