package org.crewbook.exchange.application.market;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.crewbook.exchange.domain.market.Market;
import org.crewbook.shared.Money;

/**
 * A market, the front of its book and its latest trades. It names nobody.
 *
 * @param bids the highest first
 * @param asks the lowest first
 */
@Schema(name = "Market")
public record MarketView(
        String unit,
        String currency,
        boolean open,
        List<Level> bids,
        List<Level> asks,
        List<MarketOrderView.Trade> trades) {

    /** All that waits at one price. */
    @Schema(name = "MarketLevel")
    public record Level(Money price, Money quantity) {}

    public String path() {
        return "/markets/" + Market.idOf(unit, currency);
    }
}
