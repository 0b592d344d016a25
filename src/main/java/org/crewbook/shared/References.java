package org.crewbook.shared;

import java.security.SecureRandom;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes references such as {@code 7KQ4-M2XD}: no vowels to spell words with, and nothing to mistake for 0 or 1. */
public final class References {

    private static final String ALPHABET = "23456789BCDFGHJKMNPQRSTVWXZ";
    private static final int HALF = 4;
    private static final Pattern SHAPE = Pattern.compile("\\b[%1$s]{%2$s}-[%1$s]{%2$s}\\b".formatted(ALPHABET, HALF));
    private static final SecureRandom RANDOM = new SecureRandom();

    private References() {}

    public static String unused(Predicate<String> taken) {
        return Stream.generate(() -> half() + "-" + half())
                .filter(taken.negate())
                .findFirst()
                .orElseThrow();
    }

    public static boolean isAnyIn(String text) {
        return SHAPE.matcher(text).find();
    }

    /** Every stretch of a text that could be a reference, written as one. People and banks drop the hyphen, add spaces and change the case. */
    public static Set<String> candidatesIn(String text) {
        String letters = squeezed(text);
        return IntStream.rangeClosed(0, letters.length() - 2 * HALF)
                .mapToObj(start -> letters.substring(start, start + HALF) + "-"
                        + letters.substring(start + HALF, start + 2 * HALF))
                .filter(SHAPE.asMatchPredicate())
                .collect(Collectors.toSet());
    }

    /** The text with the reference taken out, however it was written. */
    public static String without(String reference, String text) {
        String anyhow = squeezed(reference)
                .chars()
                .mapToObj(Character::toString)
                .collect(Collectors.joining("[^\\p{L}\\p{N}]*+"));
        return Pattern.compile(anyhow, Pattern.CASE_INSENSITIVE).matcher(text).replaceAll("");
    }

    private static String squeezed(String text) {
        return Folding.of(text).toUpperCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private static String half() {
        return RANDOM.ints(HALF, 0, ALPHABET.length())
                .mapToObj(index -> ALPHABET.substring(index, index + 1))
                .collect(Collectors.joining());
    }
}
