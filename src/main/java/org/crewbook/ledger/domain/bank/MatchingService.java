package org.crewbook.ledger.domain.bank;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.Folding;

/** Pairs bank lines with deposits, withdrawals and expected payments, by reference, amount and date. */
@DomainService
public class MatchingService {

    /** A bank books a payment within a few days of when it is recorded. */
    private static final int CLOSE_DAYS = 5;
    /** Beyond this, only an expected payment's own reference still counts. */
    public static final int FAR_DAYS = 45;

    private static final int SHORTEST_REFERENCE = 4;

    private record Pair(int line, Candidate candidate, boolean reference, boolean amount, boolean name, long days) {

        boolean isPlausible() {
            boolean recorded = candidate.kind() == Candidate.Kind.RECORDED;
            return recorded ? (reference || amount) && days <= FAR_DAYS : reference || (amount && name);
        }

        /** The books cannot expect a payment's date, so for an expected one only its reference is proof. */
        boolean isConvincing() {
            return amount
                    && (candidate.kind() == Candidate.Kind.RECORDED ? reference || days <= CLOSE_DAYS : reference);
        }

        int strength() {
            return (isConvincing() ? 8 : 0) + (reference ? 4 : 0) + (name ? 2 : 0) + (days <= CLOSE_DAYS ? 1 : 0);
        }
    }

    /** One match for each line, in order. The strongest pairs are made first, and no candidate is used twice. */
    public List<Match> match(List<BankLine> lines, List<Candidate> candidates) {
        List<Pair> pairs = plausiblePairs(lines, candidates);
        List<Match> matches = new ArrayList<>(Collections.nCopies(lines.size(), Match.NONE));
        Set<Candidate> used = new HashSet<>();
        for (Pair pair : pairs) {
            if (matches.get(pair.line()).equals(Match.NONE) && !used.contains(pair.candidate())) {
                boolean inDoubt = pairs.stream().anyMatch(other -> rivals(pair, other));
                matches.set(
                        pair.line(),
                        new Match(
                                pair.isConvincing() && !inDoubt ? Match.Quality.FULL : Match.Quality.PARTIAL,
                                pair.candidate()));
                used.add(pair.candidate());
            }
        }
        return matches;
    }

    /** Banks drop and add spaces and hyphens, so only letters and digits are compared. */
    static String squeezed(String text) {
        return Folding.of(text).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private static List<Pair> plausiblePairs(List<BankLine> lines, List<Candidate> candidates) {
        List<String> texts =
                lines.stream().map(line -> squeezed(line.details())).toList();
        List<Pair> pairs = new ArrayList<>();
        for (Candidate candidate : candidates) {
            List<String> references = referencesIn(candidate.reference());
            String name = squeezed(candidate.name());
            for (int index = 0; index < lines.size(); index++) {
                BankLine line = lines.get(index);
                String text = texts.get(index);
                if (line.amount().unit().equals(candidate.amount().unit())
                        && line.amount().isPositive() == candidate.amount().isPositive()) {
                    long days = Math.abs(ChronoUnit.DAYS.between(line.date(), candidate.date()));
                    Pair pair = new Pair(
                            index,
                            candidate,
                            references.stream().anyMatch(text::contains),
                            line.amount().equals(candidate.amount()),
                            !name.isEmpty() && text.contains(name),
                            days);
                    Optional.of(pair).filter(Pair::isPlausible).ifPresent(pairs::add);
                }
            }
        }
        pairs.sort(Comparator.comparingInt(Pair::strength).reversed().thenComparingLong(Pair::days));
        return pairs;
    }

    /** The whole note, and each word of it that looks like a number of something: "Invoice R-2041" is found by "R2041". */
    private static List<String> referencesIn(String note) {
        Stream<String> numbers = Arrays.stream(note.split("\\s+"))
                .filter(word -> word.matches(".*\\d.*") && !word.matches("(19|20)\\d\\d\\W*"));
        return Stream.concat(Stream.of(note), numbers)
                .map(MatchingService::squeezed)
                .filter(reference -> reference.length() >= SHORTEST_REFERENCE)
                .toList();
    }

    /** Two equally good pairs that want the same line or the same candidate leave both in doubt. */
    private static boolean rivals(Pair one, Pair other) {
        return other.strength() == one.strength()
                && (other.line() == one.line()) != other.candidate().equals(one.candidate());
    }
}
