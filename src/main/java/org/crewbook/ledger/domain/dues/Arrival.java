package org.crewbook.ledger.domain.dues;

import java.time.LocalDate;
import java.util.UUID;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;

/**
 * How the money for a payment came.
 *
 * @param by who recorded or paid it
 * @param depositId its posting, if it has just come in from outside
 * @param day when it came, if that is not today
 */
public record Arrival(
        PersonId by, @Nullable UUID depositId, @Nullable LocalDate day) {}
