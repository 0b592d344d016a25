package org.crewbook.ledger.domain.bank;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.Folding;
import org.crewbook.shared.References;

/** Pairs bank lines with deposits, withdrawals and expected payments, by reference, amount and date. */
@DomainService
public class MatchingService {
    /** A bank books a payment within a few days of when it is recorded. */
    private static final int CLOSE_DAYS = 5;

    /** Beyond this, only an expected payment's own reference still counts. */
    public static final int FAR_DAYS = 45;

    private static final int SHORTEST_REFERENCE = 4;

    private static final Comparator<Pair> STRONGEST_FIRST =
            Comparator.comparingInt(Pair::strength).reversed().thenComparingLong(Pair::days);

    /** @param perhapsRecorded an expected payment that a treasurer may already have recorded by hand */
    private record Pair(
            int line,
            Candidate candidate,
            boolean reference,
            boolean amount,
            boolean name,
            long days,
            boolean perhapsRecorded) {
        boolean isRecorded() {
            return candidate.kind() == Candidate.Kind.RECORDED;
        }

        boolean isPlausible() {
            return isRecorded() ? (reference || amount) && days <= FAR_DAYS : reference || (amount && name);
        }

        /** The books cannot expect a payment's date, and many members pay the same sum in the same week. */
        boolean isConvincing() {
            boolean byDate = isRecorded() && days <= CLOSE_DAYS && (name || !candidate.personal());
            return amount && !perhapsRecorded && (reference || byDate);
        }

        int strength() {
            return perhapsRecorded
                    ? -1
                    : (isConvincing() ? 8 : 0) + (reference ? 4 : 0) + (name ? 2 : 0) + (days <= CLOSE_DAYS ? 1 : 0);
        }
    }

    /** What pairs compete for, a line or a candidate, at one strength. */
    private record Claim(Object on, int strength) {}

    /** One match for each line, in order. The strongest pairs are made first, and no candidate is used twice. */
    public List<Match> match(List<BankLine> lines, List<Candidate> candidates) {
        List<String> texts =
                lines.stream().map(line -> squeezed(line.details())).toList();
        // A candidate cannot lose more lines than there are others, so its weaker pairs are never reached.
        List<Pair> pairs = candidates.stream()
                .flatMap(candidate -> pairsOf(candidate, depositsLike(candidate, candidates), lines, texts)
                        .sorted(STRONGEST_FIRST)
                        .limit(candidates.size() + 1L))
                .sorted(STRONGEST_FIRST)
                .toList();
        Map<Claim, Long> claims = pairs.stream()
                .flatMap(MatchingService::claimsOf)
                .collect(Collectors.groupingBy(claim -> claim, Collectors.counting()));
        List<Match> matches = new ArrayList<>(Collections.nCopies(lines.size(), Match.NONE));
        Set<Candidate> used = new HashSet<>();
        for (Pair pair : pairs) {
            if (matches.get(pair.line()).equals(Match.NONE) && used.add(pair.candidate())) {
                boolean unrivalled = claimsOf(pair).allMatch(claim -> claims.getOrDefault(claim, 0L) == 1);
                matches.set(
                        pair.line(),
                        new Match(
                                pair.isConvincing() && unrivalled ? Match.Quality.FULL : Match.Quality.PARTIAL,
                                pair.candidate()));
            }
        }
        return matches;
    }

    /** Banks drop and add spaces and hyphens, so only letters and digits are compared. */
    static String squeezed(String text) {
        return Folding.of(text).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private static Stream<Pair> pairsOf(
            Candidate candidate, List<Candidate> deposits, List<BankLine> lines, List<String> texts) {
        List<String> references = referencesIn(candidate.reference());
        List<String> names = Arrays.stream(candidate.name().split("[\\s\\p{Z}]+"))
                .map(MatchingService::squeezed)
                .filter(word -> !word.isEmpty())
                .toList();
        return IntStream.range(0, lines.size())
                .filter(index -> lines.get(index)
                                .amount()
                                .unit()
                                .equals(candidate.amount().unit())
                        && lines.get(index).amount().isPositive()
                                == candidate.amount().isPositive())
                .mapToObj(index -> {
                    BankLine line = lines.get(index);
                    String text = texts.get(index);
                    return new Pair(
                            index,
                            candidate,
                            references.stream().anyMatch(text::contains),
                            line.amount().equals(candidate.amount()),
                            !names.isEmpty() && names.stream().allMatch(text::contains),
                            daysBetween(line, candidate),
                            deposits.stream()
                                    .anyMatch(deposit -> deposit.amount().equals(line.amount())
                                            && daysBetween(line, deposit) <= FAR_DAYS));
                })
                .filter(Pair::isPlausible);
    }

    /** For an expected payment, what was recorded for the same person, unless its note names another payment. */
    private static List<Candidate> depositsLike(Candidate expected, List<Candidate> all) {
        return expected.kind() == Candidate.Kind.RECORDED
                ? List.of()
                : all.stream()
                        .filter(other -> other.kind() == Candidate.Kind.RECORDED
                                && other.name().equals(expected.name())
                                && (other.reference().contains(expected.reference())
                                        || !References.isAnyIn(other.reference())))
                        .toList();
    }

    private static long daysBetween(BankLine line, Candidate candidate) {
        return Math.abs(ChronoUnit.DAYS.between(line.date(), candidate.date()));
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
    private static Stream<Claim> claimsOf(Pair pair) {
        return Stream.of(new Claim(pair.line(), pair.strength()), new Claim(pair.candidate(), pair.strength()));
    }
}
