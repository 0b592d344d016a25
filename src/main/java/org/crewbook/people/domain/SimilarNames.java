package org.crewbook.people.domain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crewbook.shared.Folding;
import org.crewbook.shared.PersonName;

/** Finds the names that another could be short for: "Mina" and "Park, M." for "Mina Park", or 佐藤美咲 for 佐藤 美咲. */
public final class SimilarNames {

    private static final int MOST = 5;
    private static final int MOST_TRIED = 200;
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private final Map<String, List<PersonName>> byWord = new HashMap<>();

    public SimilarNames(List<PersonName> people) {
        people.forEach(person -> keysOf(wordsOf(person.name()))
                .forEach(key ->
                        byWord.computeIfAbsent(key, first -> new ArrayList<>()).add(person)));
    }

    public List<PersonName> like(String name) {
        List<String> words = wordsOf(name);
        return keysOf(words)
                .flatMap(key -> byWord.getOrDefault(key, List.of()).stream().limit(MOST_TRIED))
                .distinct()
                .filter(person -> areAlike(words, wordsOf(person.name())))
                .limit(MOST)
                .toList();
    }

    private static boolean areAlike(List<String> one, List<String> other) {
        return String.join("", one).equals(String.join("", other)) || isShortFor(one, other) || isShortFor(other, one);
    }

    private static boolean isShortFor(List<String> brief, List<String> full) {
        return brief.stream().allMatch(word -> full.stream().anyMatch(longer -> longer.startsWith(word)));
    }

    private static Stream<String> keysOf(List<String> words) {
        return Stream.concat(Stream.of(String.join("", words)), words.stream())
                .filter(word -> word.length() > 1)
                .distinct();
    }

    private static List<String> wordsOf(String name) {
        return BETWEEN_WORDS
                .splitAsStream(Folding.of(name))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
