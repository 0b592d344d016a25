package org.crewbook.ledger.domain.dues;

import java.time.LocalDate;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;

/**
 * What the charges that are made together have in common.
 *
 * @param planId none for a one-off charge
 * @param fromId the account that pays, if a plan names one
 * @param issuedOn for a plan, the first day of the period
 */
record ChargeOrigin(
        @Nullable UUID planId,
        String title,
        @Nullable UUID fromId,
        UUID toId,
        PersonId author,
        LocalDate issuedOn,
        @Nullable LocalDate dueOn) {}
