package org.crewbook.ledger.domain.bank;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.References;

/** Pairs bank lines with deposits, withdrawals and expected payments, by reference, payer, amount and date. */
@DomainService
public class MatchingService {

    /** A bank books a payment within a few days of when it is recorded. */
    private static final int CLOSE_DAYS = 5;

    /** Beyond this, a deposit or withdrawal is no longer a line's. */
    public static final int FAR_DAYS = 45;

    private static final int CONVINCING = 16;
    private static final int BY_REFERENCE = 8;
    private static final int BY_ACCOUNT = 4;
    private static final int BY_NAME = 2;

    /** A line and something that it could be. Of two that are equally strong, the lower order is better. */
    private record Pair(int line, Candidate candidate, int strength, long order, boolean plausible) {

        static final Comparator<Pair> STRONGEST_FIRST =
                Comparator.comparingInt((Pair pair) -> -pair.strength).thenComparingLong(Pair::order);

        /** Two debts of one person are no rivals: the money is theirs either way, and pays the older. */
        Object party() {
            return candidate.kind() == Candidate.Kind.EXPECTED && candidate.personId() != null
                    ? candidate.personId()
                    : candidate.id();
        }
    }

    /**
     * One match for each line, in order. The strongest pairs are made first, and no candidate is used twice.
     *
     * @param payers by the number of a bank account, those whose payments have come from it
     */
    public List<Match> match(List<BankLine> lines, List<Candidate> candidates, Map<String, Set<PersonId>> payers) {
        CandidateIndex index = new CandidateIndex(candidates);
        List<List<Pair>> byLine = IntStream.range(0, lines.size())
                .mapToObj(number -> pairsOf(number, cluesOf(lines.get(number), index, payers), index))
                .toList();
        List<Pair> pairs = byLine.stream()
                .flatMap(List::stream)
                .sorted(Pair.STRONGEST_FIRST)
                .toList();
        Map<UUID, List<Pair>> byCandidate = pairs.stream()
                .filter(pair -> pair.strength() >= CONVINCING)
                .collect(Collectors.groupingBy(pair -> pair.candidate().id()));
        Match[] matches = new Match[lines.size()];
        Arrays.fill(matches, Match.NONE);
        Set<UUID> used = new HashSet<>();
        for (Pair pair : pairs) {
            if (matches[pair.line()].candidate() == null
                    && used.add(pair.candidate().id())) {
                boolean full = pair.strength() >= CONVINCING
                        && isUnrivalled(
                                pair,
                                byLine.get(pair.line()),
                                byCandidate.getOrDefault(pair.candidate().id(), List.of()));
                matches[pair.line()] = new Match(full ? Match.Quality.FULL : Match.Quality.PARTIAL, pair.candidate());
            }
        }
        return List.of(matches);
    }

    /** All that a line could be paired with: what it quotes, then its payer's, then the nearest in amount. */
    public List<Candidate> rank(BankLine line, List<Candidate> candidates, Map<String, Set<PersonId>> payers) {
        CandidateIndex index = new CandidateIndex(candidates.stream()
                .filter(candidate -> candidate.couldExplain(line.amount()))
                .toList());
        CandidateIndex.Clues clues = cluesOf(line, index, payers);
        return index.all().stream()
                .map(indexed -> judge(0, clues, indexed, index))
                .sorted(Comparator.comparingInt((Pair pair) -> -Math.max(pair.strength(), 1))
                        .thenComparing(pair -> pair.candidate()
                                .amount()
                                .minus(line.amount())
                                .abs()
                                .amount())
                        .thenComparingLong(Pair::order))
                .map(Pair::candidate)
                .toList();
    }

    /** The charges and orders whose references a line quotes, whether they are still owed or were recorded by hand. */
    public List<Candidate> quotedBy(String details, List<Candidate> candidates) {
        Set<String> quoted = References.candidatesIn(details);
        return candidates.stream()
                .filter(candidate -> candidate.kind() == Candidate.Kind.EXPECTED
                        ? quoted.contains(candidate.reference())
                        : References.isAnyIn(candidate.reference())
                                && quoted.stream().anyMatch(candidate.reference()::contains))
                .toList();
    }

    private static List<Pair> pairsOf(int number, CandidateIndex.Clues clues, CandidateIndex index) {
        return index.near(clues).stream()
                .map(near -> judge(number, clues, near, index))
                .filter(Pair::plausible)
                .toList();
    }

    private static CandidateIndex.Clues cluesOf(
            BankLine line, CandidateIndex index, Map<String, Set<PersonId>> payers) {
        return index.read(line, payers.getOrDefault(line.marks().party(), Set.of()));
    }

    /** Many pay the same sum in the same week, so an amount and a date never convince by themselves. */
    private static Pair judge(
            int number, CandidateIndex.Clues clues, CandidateIndex.Indexed indexed, CandidateIndex index) {
        Candidate candidate = indexed.candidate();
        boolean reference = clues.quote(indexed);
        boolean amount = candidate.amount().equals(clues.line().amount());
        boolean name = candidate.personal() && clues.names().contains(candidate.name());
        boolean account = candidate.personId() != null && clues.payers().contains(candidate.personId());
        int evidence = (reference ? BY_REFERENCE : 0) + (account ? BY_ACCOUNT : 0) + (name ? BY_NAME : 0);
        if (candidate.kind() == Candidate.Kind.RECORDED) {
            long days =
                    CandidateIndex.daysBetween(candidate.date(), clues.line().date());
            boolean convincing = amount && (reference || (days <= CLOSE_DAYS && (name || account)));
            return new Pair(
                    number,
                    candidate,
                    (convincing ? CONVINCING : 0) + evidence + (days <= CLOSE_DAYS ? 1 : 0),
                    days,
                    (reference || amount) && days <= FAR_DAYS);
        }
        boolean convincing = amount && (reference || (account && !pointsElsewhere(clues, name, index)));
        int strength = wasPerhapsRecorded(candidate, clues.line(), index)
                ? -1
                : (convincing ? CONVINCING : 0) + evidence + (amount ? 1 : 0);
        return new Pair(
                number, candidate, strength, candidate.date().toEpochDay(), reference || account || (amount && name));
    }

    /** A reference says more than the account that the money came from. So does a child's name on a parent's payment. */
    private static boolean pointsElsewhere(CandidateIndex.Clues clues, boolean namesPayer, CandidateIndex index) {
        return index.near(clues).stream()
                .filter(other -> other.candidate().kind() == Candidate.Kind.EXPECTED)
                .anyMatch(other -> clues.quote(other)
                        || (!namesPayer
                                && clues.names().contains(other.candidate().name())));
    }

    /** A treasurer may have recorded the money by hand, unless that deposit's note names another payment. */
    private static boolean wasPerhapsRecorded(Candidate expected, BankLine line, CandidateIndex index) {
        return index.recordedFor(expected.name(), line).stream()
                .map(CandidateIndex.Indexed::candidate)
                .anyMatch(deposit -> CandidateIndex.daysBetween(deposit.date(), line.date()) <= FAR_DAYS
                        && (deposit.reference().contains(expected.reference())
                                || !References.isAnyIn(deposit.reference())));
    }

    /** Two equally good pairs that want the same line or the same candidate leave both in doubt. */
    private static boolean isUnrivalled(Pair pair, List<Pair> ofLine, List<Pair> ofCandidate) {
        return ofLine.stream()
                        .noneMatch(other -> other.strength() == pair.strength()
                                && !other.party().equals(pair.party()))
                && ofCandidate.stream()
                        .noneMatch(other -> other.strength() == pair.strength() && other.line() != pair.line());
    }
}
