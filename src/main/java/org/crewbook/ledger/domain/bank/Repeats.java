package org.crewbook.ledger.domain.bank;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Tells which lines of a statement are here already. Each earlier line accounts for at most one, so two alike payments
 * stay two. The surest pairs are made first.
 */
public final class Repeats {

    /** With this many alike lines whose marks differ, the bank may have numbered or ordered them anew. */
    private static final int RENUMBERED = 2;

    /** One format may give a payment's value date, and another the day on which it was booked. */
    public static final int DAYS_APART = 3;

    /** What a line of a statement is. */
    public enum Verdict {
        NEW,
        KNOWN,
        /** Only a treasurer can tell. */
        LIKELY_REPEAT
    }

    /** How a line that is here came. */
    public enum Origin {
        SAME_FORMAT,
        OTHER_FORMAT,
        /** An earlier release read it, from fewer columns and perhaps with the wrong sign. */
        EARLY,
        /** An account that may be this one under another name. */
        OTHER_ACCOUNT
    }

    /** A line that is here. */
    public record Earlier(BankLine line, Origin origin) {}

    private final List<ComparedLine> here;
    private final List<ComparedLine> file;

    private Repeats(List<Earlier> earlier, List<BankLine> lines) {
        // A short text would fit a line that a longer one needs.
        this.here = earlier.stream()
                .map(old -> new ComparedLine(old.line(), old.origin()))
                .sorted(Comparator.comparingInt(item -> -item.words.size()))
                .toList();
        this.file = lines.stream()
                .map(line -> new ComparedLine(line, Origin.SAME_FORMAT))
                .toList();
    }

    /** One verdict for each of the lines, which are all of one bank account. */
    public static List<Verdict> among(List<BankLine> lines, List<Earlier> earlier) {
        if (earlier.isEmpty()) {
            return Collections.nCopies(lines.size(), Verdict.NEW);
        }
        Repeats repeats = new Repeats(earlier, lines);
        repeats.findKnown();
        repeats.findBatches();
        repeats.findLikely();
        return repeats.file.stream().map(item -> item.verdict).toList();
    }

    private void findKnown() {
        List<ComparedLine> sameFormat = from(Origin.SAME_FORMAT);
        List<ComparedLine> otherFormat = from(Origin.OTHER_FORMAT);
        int agreeing = ComparedLine.pair(
                sameFormat,
                file,
                ComparedLine::byMarks,
                (old, line) -> agree(old, line) && old.words.equals(line.words),
                Verdict.KNOWN);
        agreeing += ComparedLine.pair(sameFormat, file, ComparedLine::byText, Repeats::agree, Verdict.KNOWN);
        ComparedLine.pair(
                sameFormat,
                file,
                ComparedLine::byText,
                (old, line) -> !old.line.marks().differFrom(line.line.marks()),
                Verdict.KNOWN);
        if (agreeing > 0) {
            // A statement has every line of a day that it runs into, so there another balance is no other payment.
            LocalDate first = file.stream()
                    .map(item -> item.line.date())
                    .min(LocalDate::compareTo)
                    .orElseThrow();
            ComparedLine.pair(
                    sameFormat,
                    file,
                    ComparedLine::byText,
                    (old, line) -> line.line.date().isAfter(first) && !haveTwoIds(old, line),
                    Verdict.KNOWN);
        }
        if (countAlike(sameFormat) >= RENUMBERED) {
            ComparedLine.pair(sameFormat, file, ComparedLine::byText, (old, line) -> true, Verdict.LIKELY_REPEAT);
        }
        ComparedLine.pair(
                from(Origin.EARLY, Origin.OTHER_FORMAT),
                file,
                ComparedLine::byText,
                (old, line) -> !haveTwoIds(old, line),
                Verdict.KNOWN);
        ComparedLine.pair(otherFormat, file, ComparedLine::byText, (old, line) -> true, Verdict.LIKELY_REPEAT);
        ComparedLine.pair(otherFormat, file, ComparedLine::byId, Repeats::agree, Verdict.KNOWN);
        pairByWords(otherFormat, Verdict.KNOWN);
        ComparedLine.pair(
                otherFormat,
                file,
                ComparedLine::byBalance,
                (old, line) -> old.line.marks().balance() != null,
                Verdict.KNOWN);
        ComparedLine.pair(from(Origin.EARLY), file, ComparedLine::byWords, ComparedLine::isWithin, Verdict.KNOWN);
        List<ComparedLine> turned = from(Origin.EARLY).stream()
                .filter(ComparedLine::isOpen)
                .map(old -> new ComparedLine(old.line.negated(), old.origin))
                .toList();
        ComparedLine.pair(turned, file, ComparedLine::byWords, ComparedLine::isWithin, Verdict.KNOWN);
    }

    /** One file may give a batch as a sum, and another as its payments. */
    private void findBatches() {
        Map<List<Object>, ComparedLine> sums = new HashMap<>();
        here.stream()
                .filter(old -> old.isOpen() && old.origin != Origin.OTHER_ACCOUNT)
                .forEach(old -> sums.put(List.of(old.line.date(), old.line.amount()), old));
        Set<List<Object>> splitHere =
                here.stream().flatMap(old -> batchOf(old).stream()).collect(Collectors.toSet());
        for (ComparedLine line : file.stream().filter(ComparedLine::isOpen).toList()) {
            Optional<ComparedLine> sum =
                    batchOf(line).map(sums::get).filter(old -> batchOf(old).isEmpty());
            if (sum.isPresent()) {
                boolean sure = sum.get().origin == Origin.EARLY
                        || sum.get().line.marks().agreeWith(line.line.marks());
                line.verdict = sure ? Verdict.KNOWN : Verdict.LIKELY_REPEAT;
                sum.get().verdict = line.verdict;
            } else if (batchOf(line).isEmpty()
                    && splitHere.contains(List.<Object>of(line.line.date(), line.line.amount()))) {
                line.verdict = Verdict.LIKELY_REPEAT;
            }
        }
    }

    private void findLikely() {
        ComparedLine.pair(from(Origin.SAME_FORMAT), file, ComparedLine::byId, Repeats::agree, Verdict.LIKELY_REPEAT);
        pairByWords(from(Origin.SAME_FORMAT, Origin.OTHER_ACCOUNT), Verdict.LIKELY_REPEAT);
        ComparedLine.pair(
                from(Origin.OTHER_FORMAT), file, ComparedLine::bySum, (old, line) -> true, Verdict.LIKELY_REPEAT);
        ComparedLine.pair(
                from(Origin.OTHER_ACCOUNT), file, ComparedLine::bySum, Repeats::shareAWord, Verdict.LIKELY_REPEAT);
        List<ComparedLine> left =
                from(Origin.OTHER_FORMAT).stream().filter(ComparedLine::isOpen).toList();
        IntStream.rangeClosed(1, DAYS_APART)
                .flatMap(days -> IntStream.of(days, -days))
                .forEach(days -> {
                    List<ComparedLine> moved =
                            left.stream().map(old -> old.daysLater(days)).toList();
                    ComparedLine.pair(moved, file, ComparedLine::bySum, Repeats::shareAWord, Verdict.LIKELY_REPEAT);
                    IntStream.range(0, left.size())
                            .forEach(index -> left.get(index).verdict = moved.get(index).verdict);
                });
    }

    /** One has all the words of the other. */
    private void pairByWords(List<ComparedLine> earlier, Verdict verdict) {
        ComparedLine.pair(
                earlier,
                file,
                ComparedLine::byWords,
                (old, line) -> !old.words.isEmpty() && old.isWithin(line) && !areTwo(old, line),
                verdict);
        ComparedLine.pair(
                file,
                earlier,
                ComparedLine::byWords,
                (line, old) -> !line.words.isEmpty() && line.isWithin(old) && !areTwo(old, line),
                verdict);
    }

    private long countAlike(List<ComparedLine> earlier) {
        Set<Object> texts = earlier.stream()
                .filter(ComparedLine::isOpen)
                .flatMap(ComparedLine::byText)
                .collect(Collectors.toSet());
        return file.stream()
                .filter(ComparedLine::isOpen)
                .flatMap(ComparedLine::byText)
                .distinct()
                .filter(texts::contains)
                .count();
    }

    private List<ComparedLine> from(Origin... origins) {
        List<Origin> wanted = List.of(origins);
        return here.stream().filter(old -> wanted.contains(old.origin)).toList();
    }

    private static boolean shareAWord(ComparedLine old, ComparedLine line) {
        return !Collections.disjoint(old.words, line.words);
    }

    private static boolean haveTwoIds(ComparedLine old, ComparedLine line) {
        return !old.line.marks().id().isEmpty() && !line.line.marks().id().isEmpty() && !agree(old, line);
    }

    private static boolean agree(ComparedLine old, ComparedLine line) {
        return old.line.marks().agreeWith(line.line.marks());
    }

    /** Two formats need not give one payment the same marks. */
    private static boolean areTwo(ComparedLine old, ComparedLine line) {
        return old.origin == Origin.SAME_FORMAT && old.line.marks().differFrom(line.line.marks());
    }

    private static Optional<List<Object>> batchOf(ComparedLine item) {
        return Optional.ofNullable(item.line.marks().batchTotal()).map(total -> List.of(item.line.date(), total));
    }
}
