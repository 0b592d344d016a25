package org.crewbook.ledger;

import java.util.UUID;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;

/** Money has moved. Listeners hear of it inside the transaction that moved it. */
public record TransferCompleted(UUID id, String reference, UUID fromId, UUID toId, Money amount, PersonId actor) {}
