package org.crewbook.exchange.application.market;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.crewbook.exchange.domain.market.Market;
import org.crewbook.exchange.domain.market.MarketOrder;
import org.crewbook.exchange.domain.market.Match;
import org.crewbook.exchange.domain.market.Side;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonName;
import org.jspecify.annotations.Nullable;

/**
 * A limit order, and what has become of it.
 *
 * @param owner none for the organisation's own
 * @param total what it has paid or received so far
 */
@Schema(name = "MarketOrder")
public record MarketOrderView(
        UUID id,
        Side side,
        Money quantity,
        Money price,
        @Nullable PersonName owner,
        UUID unitAccountId,
        UUID moneyAccountId,
        MarketOrder.Status status,
        Match.Outcome match,
        List<Trade> trades,
        Money remaining,
        @Nullable Money averagePrice,
        Money total,
        @Nullable LocalDate validUntil,
        Instant createdAt) {

    /** A quantity at a price. */
    @Schema(name = "MarketTrade")
    public record Trade(Money quantity, Money price, Instant createdAt) {}

    /**
     * What an order would do now.
     *
     * @param total what its trades would cost or bring
     * @param held what would stay set aside for the rest of it
     */
    @Schema(name = "MarketOrderPreview")
    public record Preview(
            Match.Outcome match,
            List<Trade> trades,
            Money remaining,
            @Nullable Money averagePrice,
            Money total,
            Money held) {

        /** Tells one preview from another. */
        public String fingerprint() {
            return remaining + " " + total;
        }
    }

    public String marketId() {
        return Market.idOf(quantity.unit().code(), price.unit().code());
    }

    MarketOrderView with(List<Trade> made) {
        return new MarketOrderView(
                id,
                side,
                quantity,
                price,
                owner,
                unitAccountId,
                moneyAccountId,
                status,
                match,
                made,
                remaining,
                averagePrice,
                total,
                validUntil,
                createdAt);
    }
}
