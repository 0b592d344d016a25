package org.crewbook.exchange.application.market;

import org.crewbook.exchange.domain.market.Market;
import org.crewbook.exchange.domain.market.MarketRepository;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.crewbook.shared.Unit;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A treasurer opens and closes markets. */
@Service
public class MarketService {

    private final MarketRepository markets;
    private final MarketQueries queries;
    private final SettingsService settings;
    private final AuditLog audit;

    MarketService(MarketRepository markets, MarketQueries queries, SettingsService settings, AuditLog audit) {
        this.markets = markets;
        this.queries = queries;
        this.settings = settings;
        this.audit = audit;
    }

    @Transactional
    public MarketView allowTrading(Actor treasurer, Unit unit, Unit currency, boolean open) {
        treasurer.require(Role.TREASURER);
        // Two treasurers must not both make it.
        settings.lock();
        String id = Market.idOf(unit.code(), currency.code());
        Market market = markets.lock(id).orElseGet(() -> new Market(unit, currency));
        market.allowTrading(open);
        markets.saveAndFlush(market);
        audit.record(treasurer, AuditKind.MARKET, id, open ? "OPEN" : "CLOSED");
        return queries.get(unit.code(), currency.code());
    }
}
