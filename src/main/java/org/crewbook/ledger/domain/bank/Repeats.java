package org.crewbook.ledger.domain.bank;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.shared.Folding;

/**
 * Tells which lines of a statement are here already. Each earlier line accounts for at most one, so two alike payments
 * stay two. The surest pairs are made first.
 */
public final class Repeats {

    /** Where many lines are alike, only so many are compared with each. */
    private static final int MOST_TRIED = 200;

    /** With this many alike lines whose marks differ, and fewer that agree, the bank has numbered them anew. */
    private static final int RENUMBERED = 3;

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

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

    private static final class Item {
        private final BankLine line;
        private final Origin origin;
        private final Set<String> words;
        private Verdict verdict = Verdict.NEW;

        Item(BankLine line, Origin origin) {
            this.line = line;
            this.origin = origin;
            this.words = BETWEEN_WORDS
                    .splitAsStream(Folding.of(line.details()))
                    .filter(word -> !word.isEmpty())
                    .collect(Collectors.toSet());
        }

        List<Object> key(Object detail) {
            return List.of(line.date(), line.amount().abs(), detail);
        }

        Stream<Object> byText() {
            return Stream.of(key(BankLine.squeezed(line.details())));
        }

        Stream<Object> byId() {
            return Stream.of(key(line.marks().id()));
        }

        Stream<Object> byMarks() {
            return Stream.of(
                    key(List.of(line.marks().id(), Objects.toString(line.marks().balance()))));
        }

        Stream<Object> byBalance() {
            return Stream.of(key(Objects.toString(line.marks().balance())));
        }

        Stream<Object> bySum() {
            return Stream.of(key(""));
        }

        Stream<Object> byWords() {
            return Stream.concat(bySum(), words.stream().map(this::key));
        }

        boolean isWithin(Item other) {
            return other.words.containsAll(words);
        }

        boolean isOpen() {
            return verdict == Verdict.NEW;
        }
    }

    private final List<Item> here;
    private final List<Item> file;

    private Repeats(List<Earlier> earlier, List<BankLine> lines) {
        // A short text would fit a line that a longer one needs.
        this.here = earlier.stream()
                .map(old -> new Item(old.line(), old.origin()))
                .sorted(Comparator.comparingInt(item -> -item.words.size()))
                .toList();
        this.file =
                lines.stream().map(line -> new Item(line, Origin.SAME_FORMAT)).toList();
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
        List<Item> sameFormat = from(Origin.SAME_FORMAT);
        List<Item> otherFormat = from(Origin.OTHER_FORMAT);
        int agreeing = pair(
                sameFormat,
                file,
                Item::byMarks,
                (old, line) -> agree(old, line) && old.words.equals(line.words),
                Verdict.KNOWN);
        agreeing += pair(sameFormat, file, Item::byText, Repeats::agree, Verdict.KNOWN);
        pair(
                sameFormat,
                file,
                Item::byText,
                (old, line) -> !old.line.marks().differFrom(line.line.marks()),
                Verdict.KNOWN);
        if (countAlike(sameFormat) >= Math.max(RENUMBERED, agreeing + 1)) {
            pair(sameFormat, file, Item::byText, (old, line) -> true, Verdict.LIKELY_REPEAT);
        }
        pair(from(Origin.EARLY, Origin.OTHER_FORMAT), file, Item::byText, (old, line) -> true, Verdict.KNOWN);
        pair(otherFormat, file, Item::byId, Repeats::agree, Verdict.KNOWN);
        pairByWords(otherFormat, Verdict.KNOWN);
        pair(otherFormat, file, Item::byBalance, (old, line) -> old.line.marks().balance() != null, Verdict.KNOWN);
        pair(from(Origin.EARLY), file, Item::byWords, Item::isWithin, Verdict.KNOWN);
        List<Item> turned = from(Origin.EARLY).stream()
                .filter(Item::isOpen)
                .map(old -> new Item(old.line.negated(), old.origin))
                .toList();
        pair(turned, file, Item::byWords, Item::isWithin, Verdict.KNOWN);
    }

    /** One file may give a batch as a sum, and another as its payments. */
    private void findBatches() {
        Map<List<Object>, Item> sums = new HashMap<>();
        here.stream()
                .filter(old -> old.isOpen() && old.origin != Origin.OTHER_ACCOUNT)
                .forEach(old -> sums.put(List.of(old.line.date(), old.line.amount()), old));
        Set<List<Object>> splitHere =
                here.stream().flatMap(old -> batchOf(old).stream()).collect(Collectors.toSet());
        for (Item line : file.stream().filter(Item::isOpen).toList()) {
            Optional<Item> sum =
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
        pair(from(Origin.SAME_FORMAT), file, Item::byId, Repeats::agree, Verdict.LIKELY_REPEAT);
        pairByWords(from(Origin.SAME_FORMAT, Origin.OTHER_ACCOUNT), Verdict.LIKELY_REPEAT);
        pair(from(Origin.OTHER_FORMAT), file, Item::bySum, (old, line) -> true, Verdict.LIKELY_REPEAT);
        pair(
                from(Origin.OTHER_ACCOUNT),
                file,
                Item::bySum,
                (old, line) -> !Collections.disjoint(old.words, line.words),
                Verdict.LIKELY_REPEAT);
    }

    /** One has all the words of the other. */
    private void pairByWords(List<Item> earlier, Verdict verdict) {
        pair(
                earlier,
                file,
                Item::byWords,
                (old, line) -> !old.words.isEmpty() && old.isWithin(line) && !areTwo(old, line),
                verdict);
        pair(
                file,
                earlier,
                Item::byWords,
                (line, old) -> !line.words.isEmpty() && line.isWithin(old) && !areTwo(old, line),
                verdict);
    }

    private long countAlike(List<Item> earlier) {
        Set<Object> texts =
                earlier.stream().filter(Item::isOpen).flatMap(Item::byText).collect(Collectors.toSet());
        return file.stream()
                .filter(Item::isOpen)
                .flatMap(Item::byText)
                .distinct()
                .filter(texts::contains)
                .count();
    }

    private List<Item> from(Origin... origins) {
        List<Origin> wanted = List.of(origins);
        return here.stream().filter(old -> wanted.contains(old.origin)).toList();
    }

    /** A seeker looks only among those that share its rarest key, so the work grows with the lines. Returns how many pairs it made. */
    private static int pair(
            List<Item> seekers,
            List<Item> pool,
            Function<Item, Stream<Object>> keys,
            BiPredicate<Item, Item> fits,
            Verdict verdict) {
        if (seekers.stream().noneMatch(Item::isOpen)) {
            return 0;
        }
        Map<Object, Deque<Item>> index = new HashMap<>();
        pool.stream()
                .filter(Item::isOpen)
                .forEach(item -> keys.apply(item)
                        .forEach(key -> index.computeIfAbsent(key, first -> new ArrayDeque<>())
                                .add(item)));
        int pairs = 0;
        for (Item seeker : seekers.stream().filter(Item::isOpen).toList()) {
            Deque<Item> alike = keys.apply(seeker)
                    .map(key -> index.getOrDefault(key, new ArrayDeque<>()))
                    .min(Comparator.comparingInt(Deque::size))
                    .orElseThrow();
            while (!alike.isEmpty() && !alike.getFirst().isOpen()) {
                alike.removeFirst();
            }
            Optional<Item> found = alike.stream()
                    .filter(Item::isOpen)
                    .limit(MOST_TRIED)
                    .filter(other -> other.line.amount().equals(seeker.line.amount()) && fits.test(seeker, other))
                    .findFirst();
            if (found.isPresent()) {
                found.get().verdict = verdict;
                seeker.verdict = verdict;
                pairs++;
            }
        }
        return pairs;
    }

    private static boolean agree(Item old, Item line) {
        return old.line.marks().agreeWith(line.line.marks());
    }

    /** Two formats need not give one payment the same marks. */
    private static boolean areTwo(Item old, Item line) {
        return old.origin == Origin.SAME_FORMAT && old.line.marks().differFrom(line.line.marks());
    }

    private static Optional<List<Object>> batchOf(Item item) {
        return Optional.ofNullable(item.line.marks().batchTotal()).map(total -> List.of(item.line.date(), total));
    }
}
