package org.crewbook.ledger.domain.bank;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;

/** Candidates by their references, names, payers and amounts, so that a line meets only the few that could be its own. */
final class CandidateIndex {

    private static final int SHORTEST_REFERENCE = 4;
    private static final int NEIGHBOURS = 2;
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern YEAR = Pattern.compile("(19|20)\\d\\d\\W*");

    /** A candidate, and the texts that would quote it. */
    record Indexed(Candidate candidate, List<String> references) {}

    /** What a line says that points to candidates. The payers are those whose money came from the same account before. */
    record Clues(BankLine line, Set<String> references, Set<String> names, Set<PersonId> payers) {

        boolean quote(Indexed indexed) {
            return !Collections.disjoint(references, indexed.references());
        }
    }

    /** The amount is a sum, or only says which way the money went. */
    private record Key(Candidate.Kind kind, Object clue, Object amount) {}

    private record Name(String text) {}

    /** Candidates that share a key, by date. */
    private static final class Shelf {
        private final List<Indexed> all = new ArrayList<>(1);
        private int turn;

        /** Lines take turns among the candidates of one day, or they would all ask for the same few. */
        List<Indexed> around(LocalDate day) {
            if (all.size() <= 2 * NEIGHBOURS + 1) {
                return all;
            }
            int later = Math.min(firstFrom(day), all.size() - 1);
            int earlier = Math.max(later - 1, 0);
            LocalDate nearest =
                    dateAt(daysBetween(dateAt(earlier), day) <= daysBetween(dateAt(later), day) ? earlier : later);
            int first = firstFrom(nearest);
            int middle = first + turn++ % (firstFrom(nearest.plusDays(1)) - first);
            return all.subList(Math.max(0, middle - NEIGHBOURS), Math.min(all.size(), middle + NEIGHBOURS + 1));
        }

        private int firstFrom(LocalDate day) {
            int low = 0;
            int high = all.size();
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (dateAt(middle).isBefore(day)) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            return low;
        }

        private LocalDate dateAt(int index) {
            return all.get(index).candidate().date();
        }
    }

    private final List<Indexed> all;
    private final Map<Key, Shelf> shelves = new HashMap<>();
    private final Map<String, List<String>> wordsOfNames = new HashMap<>();
    private final Map<String, List<String>> namesByRarestWord = new HashMap<>();
    private final WordFinder references;
    private final WordFinder nameWords;

    CandidateIndex(List<Candidate> candidates) {
        all = candidates.stream()
                .sorted(Comparator.comparing(Candidate::date))
                .map(candidate -> new Indexed(candidate, referencesIn(candidate.reference())))
                .toList();
        all.forEach(this::shelve);
        Map<String, Long> uses = wordsOfNames.values().stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(word -> word, Collectors.counting()));
        wordsOfNames.forEach((name, words) -> words.stream()
                .min(Comparator.comparing(word -> uses.getOrDefault(word, 0L)))
                .ifPresent(rarest -> namesByRarestWord
                        .computeIfAbsent(rarest, first -> new ArrayList<>())
                        .add(name)));
        references = new WordFinder(
                all.stream().flatMap(indexed -> indexed.references().stream()).collect(Collectors.toSet()));
        nameWords = new WordFinder(namesByRarestWord.keySet());
    }

    static long daysBetween(LocalDate one, LocalDate other) {
        return Math.abs(one.toEpochDay() - other.toEpochDay());
    }

    List<Indexed> all() {
        return all;
    }

    /** Quoting a debt's reference names its payer as surely as their name does. */
    Clues read(BankLine line, Set<PersonId> payers) {
        String text = BankLine.squeezed(line.details());
        Set<String> quoted = references.foundIn(text);
        Set<String> names = new LinkedHashSet<>();
        for (String word : nameWords.foundIn(text)) {
            namesByRarestWord.getOrDefault(word, List.of()).stream()
                    .filter(name ->
                            wordsOfNames.getOrDefault(name, List.of()).stream().allMatch(text::contains))
                    .forEach(names::add);
        }
        for (String reference : quoted) {
            on(Candidate.Kind.EXPECTED, reference, directionOf(line.amount()), line)
                    .forEach(debt -> names.add(debt.candidate().name()));
        }
        return new Clues(line, quoted, names, payers);
    }

    Collection<Indexed> near(Clues clues) {
        Money amount = clues.line().amount();
        Map<UUID, Indexed> found = new LinkedHashMap<>();
        for (Candidate.Kind kind : Candidate.Kind.values()) {
            forEachKey(
                    kind,
                    clues.references(),
                    clues.names(),
                    clues.payers(),
                    amount,
                    (clue, sum) -> on(kind, clue, sum, clues.line())
                            .forEach(indexed ->
                                    found.putIfAbsent(indexed.candidate().id(), indexed)));
        }
        return found.values();
    }

    /** Deposits of the line's amount to whoever has that name. */
    List<Indexed> recordedFor(String name, BankLine line) {
        return on(Candidate.Kind.RECORDED, new Name(name), line.amount(), line);
    }

    /** The oldest debt comes first, and the nearest deposit. */
    private List<Indexed> on(Candidate.Kind kind, Object clue, Object amount, BankLine line) {
        Shelf shelf = shelves.get(new Key(kind, clue, amount));
        return shelf == null
                ? List.of()
                : shelf.around(kind == Candidate.Kind.RECORDED ? line.date() : LocalDate.EPOCH);
    }

    private void shelve(Indexed indexed) {
        Candidate candidate = indexed.candidate();
        wordsOfNames.computeIfAbsent(
                candidate.name(),
                name -> SPACE.splitAsStream(name)
                        .map(BankLine::squeezed)
                        .filter(word -> !word.isEmpty())
                        .toList());
        forEachKey(
                candidate.kind(),
                indexed.references(),
                List.of(candidate.name()),
                Stream.ofNullable(candidate.personId()).toList(),
                candidate.amount(),
                (clue, sum) -> shelves.computeIfAbsent(new Key(candidate.kind(), clue, sum), first -> new Shelf())
                        .all
                        .add(indexed));
    }

    private static void forEachKey(
            Candidate.Kind kind,
            Collection<String> references,
            Collection<String> names,
            Collection<PersonId> payers,
            Money amount,
            BiConsumer<Object, Object> key) {
        Object direction = directionOf(amount);
        Consumer<Object> withAnyAmount = clue -> {
            key.accept(clue, amount);
            key.accept(clue, direction);
        };
        references.forEach(withAnyAmount);
        payers.forEach(withAnyAmount);
        names.forEach(name -> key.accept(new Name(name), amount));
        if (kind == Candidate.Kind.RECORDED) {
            key.accept("", amount);
        }
    }

    private static Object directionOf(Money amount) {
        return List.of(amount.unit(), amount.isPositive());
    }

    /** The whole note, and each word of it that looks like a number of something: "Invoice R-2041" is found by "R2041". */
    private static List<String> referencesIn(String note) {
        Stream<String> numbers = SPACE.splitAsStream(note)
                .filter(word -> word.chars().anyMatch(Character::isDigit)
                        && !YEAR.matcher(word).matches());
        return Stream.concat(Stream.of(note), numbers)
                .map(BankLine::squeezed)
                .filter(reference -> reference.length() >= SHORTEST_REFERENCE)
                .distinct()
                .toList();
    }
}
