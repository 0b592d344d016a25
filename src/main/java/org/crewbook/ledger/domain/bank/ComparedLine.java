package org.crewbook.ledger.domain.bank;

import java.util.ArrayDeque;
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

/** A line while {@link Repeats} looks for its twin: the keys that it can be found by, and what has been decided of it. */
final class ComparedLine {

    /** Where many lines are alike, only so many are compared with each. */
    private static final int MOST_TRIED = 200;

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    final BankLine line;
    final Repeats.Origin origin;
    final Set<String> words;
    Repeats.Verdict verdict = Repeats.Verdict.NEW;

    ComparedLine(BankLine line, Repeats.Origin origin) {
        this.line = line;
        this.origin = origin;
        this.words = BETWEEN_WORDS
                .splitAsStream(Folding.of(line.details()))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toSet());
    }

    /** A seeker looks only among those that share its rarest key, so the work grows with the lines. Returns how many pairs it made. */
    static int pair(
            List<ComparedLine> seekers,
            List<ComparedLine> pool,
            Function<ComparedLine, Stream<Object>> keys,
            BiPredicate<ComparedLine, ComparedLine> fits,
            Repeats.Verdict verdict) {
        if (seekers.stream().noneMatch(ComparedLine::isOpen)) {
            return 0;
        }
        Map<Object, Deque<ComparedLine>> index = new HashMap<>();
        pool.stream()
                .filter(ComparedLine::isOpen)
                .forEach(item -> keys.apply(item)
                        .forEach(key -> index.computeIfAbsent(key, first -> new ArrayDeque<>())
                                .add(item)));
        int pairs = 0;
        for (ComparedLine seeker : seekers.stream().filter(ComparedLine::isOpen).toList()) {
            Deque<ComparedLine> alike = keys.apply(seeker)
                    .map(key -> index.getOrDefault(key, new ArrayDeque<>()))
                    .min(Comparator.comparingInt(Deque::size))
                    .orElseThrow();
            while (!alike.isEmpty() && !alike.getFirst().isOpen()) {
                alike.removeFirst();
            }
            Optional<ComparedLine> found = alike.stream()
                    .filter(ComparedLine::isOpen)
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

    boolean isWithin(ComparedLine other) {
        return other.words.containsAll(words);
    }

    ComparedLine daysLater(int days) {
        ComparedLine moved =
                new ComparedLine(new BankLine(line.date().plusDays(days), line.amount(), line.details()), origin);
        moved.verdict = verdict;
        return moved;
    }

    boolean isOpen() {
        return verdict == Repeats.Verdict.NEW;
    }

    private List<Object> key(Object detail) {
        return List.of(line.date(), line.amount().abs(), detail);
    }
}
