package org.crewbook.ledger.application.transfer;

import java.util.UUID;

/** A transfer was declined or reversed. */
public record TransferUndone(UUID id) {}
