package org.crewbook.ledger.application.bank;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.UUID;
import org.crewbook.ledger.domain.bank.Match;
import org.crewbook.shared.Money;

/**
 * A line of an imported statement.
 *
 * @param remaining what of it the books do not yet account for
 * @param match the best guess for that
 */
@Schema(name = "BankLine")
public record BankLineView(
        UUID id,
        String bank,
        LocalDate date,
        Money amount,
        Money remaining,
        String details,
        Status status,
        Match match) {

    /** How far a line has come. */
    public enum Status {
        OPEN,
        RECONCILED,
        IGNORED
    }

    BankLineView with(Match found) {
        return new BankLineView(id, bank, date, amount, remaining, details, status, found);
    }
}
