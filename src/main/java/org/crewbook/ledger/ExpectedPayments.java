package org.crewbook.ledger;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Unit;

/** Bank transfers that another module is waiting for. Reconciliation offers them as matches. */
public interface ExpectedPayments {
    /** One of them. The amount is what is still to come. */
    record Expected(UUID id, Instant since, Money amount, String reference, PersonName payer) {}

    List<Expected> all();

    /** What has come from a person towards payments that are not yet whole. It is in their balance, and dues leave it there. */
    default Money earmarkedBy(PersonId payer, Unit unit) {
        return Money.zero(unit);
    }

    /** Keeps it from being settled in another way until the transaction ends. Nothing, if it has been. */
    Optional<Expected> hold(UUID id);

    /** A line has been deposited into the payer's account, with the reference in its note. */
    void arrived(Actor treasurer, UUID id, UUID accountId);
}
