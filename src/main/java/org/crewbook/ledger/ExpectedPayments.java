package org.crewbook.ledger;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonName;

/** Bank transfers that another module is waiting for. Reconciliation offers them as matches. */
public interface ExpectedPayments {
    /** One of them. The amount is what is still to come. */
    record Expected(UUID id, Instant since, Money amount, String reference, PersonName payer) {}

    List<Expected> all();

    /** Keeps it from being settled in another way until the transaction ends. Nothing, if it has been. */
    Optional<Expected> hold(UUID id);

    /** A line has been deposited into the payer's account, with the reference in its note. */
    void arrived(Actor treasurer, UUID id, UUID accountId);
}
