package org.crewbook.ledger.application;

import java.util.UUID;
import org.crewbook.shared.Actor;

/** A treasurer is about to reverse a deposit. Heard in the same transaction, so that what it paid for is undone first. */
public record DepositReversing(UUID postingId, Actor treasurer) {}
