package org.crewbook.ledger.domain.bank;

import java.time.LocalDate;
import java.util.UUID;
import org.crewbook.shared.Money;

/**
 * Something in the books that a bank line could be.
 *
 * @param amount what of it no line accounts for yet, signed as the bank would
 * @param reference a deposit's or withdrawal's note, or an expected payment's reference
 * @param name whose account or debt it is
 * @param personal whether that is a person's, not the organisation's
 */
public record Candidate(
        Kind kind, UUID id, LocalDate date, Money amount, String reference, String name, boolean personal) {

    /** Whether the money is in the books already. */
    public enum Kind {
        /** A deposit or a withdrawal. */
        RECORDED,
        /** A charge that is owed, or an order that waits for its transfer. */
        EXPECTED
    }
}
