package org.crewbook.ledger;

import java.util.UUID;

/** The books no longer stand by a {@link Bookkeeping.BankEntry}, so a line that was paired with it is open again. */
public record BankEntryWithdrawn(UUID id) {}
