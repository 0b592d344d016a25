package org.crewbook.ledger.domain;

import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Unit;

/** Finds the account for a payment that names only a person. */
public interface PersonalAccounts {

    /** One is opened if they have none in that unit. Someone who has been removed gets none. */
    Optional<UUID> forPaymentTo(PersonId owner, Unit unit);
}
