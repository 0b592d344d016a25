package org.crewbook.exchange.domain.market;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Version;
import java.time.ZonedDateTime;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/**
 * Where one of the organisation's own units is bought and sold for a currency. It numbers its orders, and its row is
 * the lock under which they change. While it is closed it takes no orders, and those that wait can still be cancelled.
 */
@Entity
@SuppressWarnings("UnusedVariable") // Some fields are read only by queries.
public class Market {

    @Id
    private String id;

    private String unit;
    private int unitDecimals;
    private String currency;
    private int currencyDecimals;
    private boolean trading;
    private long lastNumber;

    @Version
    private @Nullable Long version;

    protected Market() {}

    public Market(Unit unit, Unit currency) {
        if (Unit.findCurrency(unit.code()).isPresent()
                || Unit.findCurrency(currency.code()).isEmpty()) {
            throw Violation.of("MARKET.WRONG_PAIR").at("unit").refusal();
        }
        this.id = idOf(unit.code(), currency.code());
        this.unit = unit.code();
        this.unitDecimals = unit.decimals();
        this.currency = currency.code();
        this.currencyDecimals = currency.decimals();
    }

    /** Such as {@code HOURS/EUR}. */
    public static String idOf(String unit, String currency) {
        return unit + "/" + currency;
    }

    public static Refusal closed(String id) {
        return Violation.of("MARKET.CLOSED").with("market", id).refusal();
    }

    public void allowTrading(boolean open) {
        trading = open;
    }

    /** An order as it would be, for a preview. */
    public MarketOrder draft(Trader trader, OrderTerms terms, ZonedDateTime now) {
        if (!trading) {
            throw closed(id);
        }
        if (terms.validUntil() != null && terms.validUntil().isBefore(now.toLocalDate())) {
            throw Violation.of("MARKET.EXPIRED").at("validUntil").refusal();
        }
        return new MarketOrder(lastNumber + 1, trader, terms, now.toInstant());
    }

    public MarketOrder admit(Trader trader, OrderTerms terms, ZonedDateTime now) {
        MarketOrder order = draft(trader, terms, now);
        lastNumber++;
        return order;
    }
}
