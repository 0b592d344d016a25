package org.crewbook.ledger;

import java.time.Instant;
import org.crewbook.shared.Money;

/**
 * The card provider has changed its balance by something other than a payment.
 *
 * @param change negative for what left that balance
 */
public record CardBalanceMoved(Kind kind, Money change, Instant at, String text) {

    /** Why it did. */
    public enum Kind {
        FEE,
        PAYOUT,
        /** A payer has disputed a payment, or lost their dispute. */
        DISPUTE
    }
}
