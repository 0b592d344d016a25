package org.crewbook.ledger.application;

import java.util.UUID;

/** A deposit or withdrawal was undone. */
public record CashReversed(UUID postingId) {}
