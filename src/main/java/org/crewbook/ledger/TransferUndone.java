package org.crewbook.ledger;

import java.util.UUID;

/** A transfer was declined or reversed, so whatever it paid for is unpaid again. */
public record TransferUndone(UUID id) {}
