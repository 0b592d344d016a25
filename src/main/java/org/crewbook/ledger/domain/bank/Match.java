package org.crewbook.ledger.domain.bank;

import org.jspecify.annotations.Nullable;

/** How well a bank line fits the best thing that the books have for it. */
public record Match(Quality quality, @Nullable Candidate candidate) {

    public static final Match NONE = new Match(Quality.NONE, null);

    /** How sure a match is. */
    public enum Quality {
        /** The amount agrees, and the reference or the payer leaves no doubt. */
        FULL,
        /** Some of it agrees; a treasurer should look. */
        PARTIAL,
        NONE
    }
}
