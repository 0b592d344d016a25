package org.crewbook.ledger.domain.policy;

import java.time.Instant;
import org.crewbook.ledger.domain.Account;

/** Adds up what has left an account. While the account is locked, the answer stays true. */
public interface Outflows {

    Outflow of(Account account, Instant now);
}
