package org.crewbook.books.domain;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.Unit;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;

/**
 * One entry of the journal. Its lines sum to zero, and it is never changed or deleted: another entry reverses it.
 *
 * @param meantFor the day on which it happened, if the books were not open for that day
 */
public record JournalEntry(
        UUID id,
        long number,
        EntryKind kind,
        Particulars particulars,
        List<JournalLine> lines,
        Links links,
        @Nullable LocalDate meantFor) {

    public static final int MOST_LINES = 200;

    /**
     * What an entry follows from.
     *
     * @param posting the ledger's posting that it is the first entry of
     * @param about the same, and that posting too for each correction of its entry
     */
    public record Links(
            @Nullable UUID posting,
            @Nullable UUID about,
            @Nullable UUID reverses,
            @Nullable UUID corrects) {

        static final Links NONE = new Links(null, null, null, null);
    }

    public JournalEntry {
        lines = List.copyOf(lines);
        requireBalanced(lines);
    }

    public LocalDate date() {
        return particulars.date();
    }

    /** Only a line of the same amount on the same account still is what a bank's line was paired with. */
    public List<UUID> matchIdsMissingFrom(List<JournalLine> others) {
        return lines.stream()
                .filter(line -> !others.contains(line))
                .flatMap(line -> Stream.ofNullable(line.matchId()))
                .toList();
    }

    List<JournalLine> mirrored() {
        return lines.stream()
                .map(line -> new JournalLine(line.accountId(), line.amount().negated(), null))
                .toList();
    }

    public static void requireBalanced(List<JournalLine> lines) {
        if (lines.isEmpty()) {
            throw Fields.missing("lines");
        }
        if (lines.size() > MOST_LINES) {
            throw Fields.tooMany("lines", MOST_LINES);
        }
        Unit unit = lines.get(0).amount().unit();
        Money debits =
                JournalLine.sum(lines.stream().filter(line -> line.amount().isPositive()), unit);
        Money credits = debits.minus(JournalLine.sum(lines.stream(), unit));
        if (!debits.equals(credits)) {
            throw Violation.of("BOOKS.UNBALANCED")
                    .at("lines")
                    .with("debits", debits)
                    .with("credits", credits)
                    .refusal();
        }
    }
}
