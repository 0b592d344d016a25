package org.crewbook.ledger.application.bank;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.ledger.Bookkeeping;
import org.crewbook.ledger.domain.PostingKind;
import org.crewbook.ledger.domain.bank.BankLine;
import org.crewbook.ledger.domain.bank.LineMarks;
import org.crewbook.ledger.domain.bank.Match;
import org.crewbook.shared.Money;
import org.jspecify.annotations.Nullable;

/**
 * A line of an imported statement.
 *
 * @param remaining what of it the books do not yet account for
 * @param match the best guess for that
 * @param missing what would still be owed if that guess were confirmed
 * @param party the number of the other side's account, if the bank gave it
 * @param returnReason only for a payment that came back: the bank's code for why, which may be empty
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
        Match match,
        @Nullable Money missing,
        UUID bankAccountId,
        String party,
        @Nullable String returnReason,
        List<Booking> bookings) {

    /** How far a line has come. */
    public enum Status {
        OPEN,
        RECONCILED,
        IGNORED
    }

    /** A posting, or a move or entry of the books, that was made from the line or paired with it.
     *
     * @param kind none for one of the books
     * @param name whose account it is; for one of the books, its text
     * @param category what the books have it under
     * @param loose whether it was made from the line, and no line accounts for it since that was reopened
     */
    @Schema(name = "BankLineBooking")
    public record Booking(
            UUID postingId,
            @Nullable PostingKind kind,
            @Nullable UUID accountId,
            @Nullable UUID entryId,
            String name,
            @Nullable String category,
            Money amount,
            boolean loose) {}

    /** Booking it again would book the same money twice. */
    public boolean hasLooseBooking() {
        return bookings.stream().anyMatch(Booking::loose);
    }

    BankLineView with(Match found) {
        Money lacking = Optional.ofNullable(found.candidate())
                .flatMap(candidate -> candidate.missingAfter(remaining))
                .orElse(null);
        return new BankLineView(
                id,
                bank,
                date,
                amount,
                remaining,
                details,
                status,
                found,
                lacking,
                bankAccountId,
                party,
                returnReason,
                bookings);
    }

    BankLineView with(List<Booking> made) {
        return new BankLineView(
                id,
                bank,
                date,
                amount,
                remaining,
                details,
                status,
                match,
                missing,
                bankAccountId,
                party,
                returnReason,
                made);
    }

    Bookkeeping.Line forTheBooks() {
        return new Bookkeeping.Line(bankAccountId, date, remaining, details);
    }

    /** What is left of it, to be matched. */
    BankLine rest() {
        return new BankLine(date, remaining, details, LineMarks.NONE.withParty(party));
    }
}
