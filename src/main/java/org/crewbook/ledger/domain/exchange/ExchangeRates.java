package org.crewbook.ledger.domain.exchange;

import java.util.Optional;
import org.crewbook.shared.Unit;

/** The rates in force. */
public interface ExchangeRates {

    Optional<Rate> between(Unit from, Unit to);
}
