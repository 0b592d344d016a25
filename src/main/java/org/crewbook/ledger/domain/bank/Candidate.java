package org.crewbook.ledger.domain.bank;

import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.jspecify.annotations.Nullable;

/**
 * Something in the books that a bank line could be.
 *
 * @param amount what of it no line accounts for yet, signed as the bank would
 * @param reference a deposit's or withdrawal's note, or an expected payment's reference
 * @param name whose account or debt it is
 * @param personal whether that is a person's, not the organisation's
 * @param personId that person
 */
public record Candidate(
        Kind kind,
        UUID id,
        LocalDate date,
        Money amount,
        String reference,
        String name,
        boolean personal,
        @Nullable PersonId personId) {

    /** Whether the money is in the books already. */
    public enum Kind {
        /** A deposit or a withdrawal. */
        RECORDED,
        /** A charge that is owed, or an order that waits for its transfer. */
        EXPECTED
    }

    public static Candidate expected(UUID id, LocalDate since, Money amount, String reference, PersonName payer) {
        return new Candidate(Kind.EXPECTED, id, since, amount, reference, payer.name(), true, payer.id());
    }

    /** The same unit, and the same way. */
    public boolean couldExplain(Money open) {
        return amount.unit().equals(open.unit()) && amount.isPositive() == open.isPositive();
    }

    /** What would still be owed if that much came for it. */
    public Optional<Money> missingAfter(Money paid) {
        return Optional.of(amount.beyond(paid)).filter(rest -> kind == Kind.EXPECTED && rest.isPositive());
    }
}
