package org.crewbook.store.domain.payment;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;

/** Whoever takes cards on a page of their own. Its calls go over the network, so none belongs in a transaction. */
public interface CardGateway {
    /**
     * What the gateway says of a payment now.
     *
     * @param url where to pay, while that can be done
     * @param test whether it is only play, with no money behind it
     */
    record Report(String session, CardStatus status, Optional<String> url, boolean test) {}

    /** Something other than a payment that changed the balance which the gateway keeps, under an id that is the same each time. */
    record Movement(String id, Kind kind, Money change, Instant at, String text) {

        /** Why it changed. */
        public enum Kind {
            FEE,
            PAYOUT,
            DISPUTE
        }
    }

    /** Oldest first. */
    List<Movement> movementsSince(Instant moment);

    /** Whether it is set up, and takes that unit. This asks nobody. */
    boolean takes(Unit unit);

    /** Refuses an amount that cannot be put to it. This asks nobody. */
    void requireTakes(Money amount, String field);

    /** Asked again soon after, it gives the same session. */
    Report open(CardPayment payment, String returnUrl);

    Report look(CardPayment payment);

    /** Stops it being paid, unless it is too late for that. */
    Report close(CardPayment payment);

    /** The session that a webhook's message is about, if any. Refuses a message that the gateway did not sign. */
    Optional<String> sessionNamedIn(String message, String signature);
}
