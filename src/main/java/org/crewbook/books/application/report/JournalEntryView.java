package org.crewbook.books.application.report;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.books.domain.AccountRole;
import org.crewbook.books.domain.BookAccount;
import org.crewbook.books.domain.EntryKind;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonName;
import org.jspecify.annotations.Nullable;

/**
 * An entry of the journal.
 *
 * @param meantFor the day on which it happened, if the books were not open for that day
 * @param postingId the ledger's posting that it stands for
 * @param receipts how many it has
 */
@Schema(name = "JournalEntry")
public record JournalEntryView(
        UUID id,
        long number,
        LocalDate date,
        @Nullable LocalDate meantFor,
        EntryKind kind,
        String text,
        String party,
        String activity,
        List<Line> lines,
        @Nullable UUID postingId,
        @Nullable UUID reverses,
        @Nullable UUID reversedBy,
        @Nullable UUID corrects,
        @Nullable UUID correctedBy,
        @Nullable UUID claimId,
        int receipts,
        @JsonIgnore UUID dossier,
        PersonName author,
        Instant createdAt) {

    /** It has a debit or a credit. */
    @Schema(name = "JournalLine")
    public record Line(
            UUID accountId,
            String code,
            String name,
            @Nullable Money debit,
            @Nullable Money credit,
            @JsonIgnore BookAccount account) {

        /** Positive for a debit. */
        public Money change() {
            return debit == null ? requireNonNull(credit).negated() : debit;
        }
    }

    public Money total() {
        return lines.stream()
                .map(Line::change)
                .filter(Money::isPositive)
                .reduce(Money::plus)
                .orElseThrow();
    }

    /** Neither reversed nor a reversal. */
    public boolean stands() {
        return reverses == null && reversedBy == null;
    }

    /** What a list shows of it: its categories, or else its accounts. */
    public List<Line> categories() {
        List<Line> categories = lines.stream()
                .filter(line -> line.account().type().isCategory())
                .toList();
        return categories.isEmpty() ? lines : categories;
    }

    /** Income less spending; none if it has neither. */
    public @Nullable Money gain() {
        return lines.stream()
                .filter(line -> line.account().type().isCategory())
                .map(line -> line.change().negated())
                .reduce(Money::plus)
                .orElse(null);
    }

    /** What of it was given. */
    public Optional<Money> donation() {
        return lines.stream()
                .filter(line -> stands() && line.account().hasRole(AccountRole.DONATIONS))
                .map(line -> line.change().negated())
                .reduce(Money::plus)
                .filter(Money::isPositive);
    }

    JournalEntryView with(List<Line> read) {
        return new JournalEntryView(
                id,
                number,
                date,
                meantFor,
                kind,
                text,
                party,
                activity,
                read,
                postingId,
                reverses,
                reversedBy,
                corrects,
                correctedBy,
                claimId,
                receipts,
                dossier,
                author,
                createdAt);
    }
}
