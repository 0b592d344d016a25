package org.crewbook.ledger.application;

import java.time.LocalDate;
import java.util.UUID;
import org.crewbook.ledger.Filing;
import org.crewbook.shared.Actor;
import org.jspecify.annotations.Nullable;

/** A treasurer is about to reverse a deposit. Heard in the same transaction, so that what it paid for is undone first, and in the same way. */
public record DepositReversing(
        UUID postingId, Actor treasurer, @Nullable LocalDate day, Filing filing) {

    public DepositReversing(UUID postingId, Actor treasurer) {
        this(postingId, treasurer, null, Filing.NONE);
    }
}
