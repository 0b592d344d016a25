package org.crewbook.books.domain;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crewbook.shared.Folding;
import org.crewbook.shared.TextRule;

/** "A line whose text has these words is for that category." Incoming and outgoing lines have rules of their own. */
public record BookingRule(UUID id, String words, boolean incoming, UUID accountId) {

    public static final TextRule WORDS = TextRule.line("words", 3, 80);

    private static final int MOST_WORDS_LEARNT = 3;
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s\\p{Z}]+");

    /** The start of a line's text, which is mostly the other party's name, up to the first number: those change each month. */
    public static Optional<String> wordsIn(String text) {
        return Arrays.stream(text.split(" · ", -1))
                .map(part -> BETWEEN_WORDS
                        .splitAsStream(part.strip())
                        .dropWhile(BookingRule::hasDigit)
                        .takeWhile(word -> !hasDigit(word))
                        .limit(MOST_WORDS_LEARNT)
                        .collect(Collectors.joining(" ")))
                .filter(words -> words.length() >= WORDS.minimum())
                .map(WORDS::shorten)
                .findFirst();
    }

    /** The rule with the most words wins. */
    public static Optional<BookingRule> bestFor(List<BookingRule> rules, String text, boolean incoming) {
        String folded = Folding.of(text);
        return rules.stream()
                .filter(rule -> rule.incoming == incoming && folded.contains(Folding.of(rule.words)))
                .max(Comparator.comparingInt(rule -> rule.words.length()));
    }

    private static boolean hasDigit(String word) {
        return word.chars().anyMatch(Character::isDigit);
    }
}
