package org.crewbook.ledger.application.bank;

import java.util.UUID;
import org.crewbook.ledger.domain.bank.Candidate;
import org.crewbook.shared.Fields;

/** A line and its match as a page showed them. Confirming it is refused if either amount has changed since. */
public record ShownPair(UUID lineId, UUID candidateId, String amounts) {

    private static final String BETWEEN = "_";

    public static ShownPair of(BankLineView line, Candidate candidate) {
        return new ShownPair(
                line.id(),
                candidate.id(),
                line.remaining().amount().toPlainString()
                        + BETWEEN
                        + candidate.amount().amount().toPlainString());
    }

    /** Reads what {@link #text} wrote. */
    public static ShownPair parse(String text) {
        String[] parts = text.split(BETWEEN, 3);
        if (parts.length < 3) {
            throw Fields.invalid("pair");
        }
        return new ShownPair(Fields.uuid("pair", parts[0]), Fields.uuid("pair", parts[1]), parts[2]);
    }

    public String text() {
        return lineId + BETWEEN + candidateId + BETWEEN + amounts;
    }
}
