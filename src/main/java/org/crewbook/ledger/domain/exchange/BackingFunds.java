package org.crewbook.ledger.domain.exchange;

import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.domain.Account;
import org.crewbook.shared.Unit;

/** The organisation's accounts that pay for exchanges. */
public interface BackingFunds {

    /** The one that the rate from one unit to another names, if it names one. */
    Optional<Account> behind(Unit from, Unit to);

    Account lock(UUID id);
}
