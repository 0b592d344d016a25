package org.crewbook.tasks.application.find;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crewbook.shared.Folding;

/**
 * Cuts text into the words that search knows. Scripts that are written without spaces are cut into overlapping runs of a few
 * characters instead, so any part of a sentence can be found.
 */
final class Words {

    private static final int LONGEST = 32;
    private static final int UNSPACED_RUN = 6;
    private static final String UNSPACED =
            "\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\p{IsThai}\\p{IsLao}\\p{IsKhmer}\\p{IsMyanmar}ー";
    private static final Pattern RUN = Pattern.compile("(?<unspaced>[" + UNSPACED + "]++)|[\\p{L}\\p{N}\\p{M}%_&&[^"
            + UNSPACED + "]]++(?:[+#]{1,2}(?![\\p{L}\\p{N}]))?|\\p{So}");

    /** The same, for text that is all ASCII, at several times the speed. */
    private static final Pattern PLAIN_RUN =
            Pattern.compile("(?<unspaced>(?!))|[a-z0-9%_]++(?:[+#]{1,2}(?![a-z0-9]))?");

    private Words() {}

    /** What a text can be found by. "snake_case" is also found by "_case" and "case". */
    static Set<String> toIndex(String text) {
        Set<String> words = new HashSet<>();
        String folded = Folding.of(text);
        Matcher run =
                (folded.chars().allMatch(character -> character <= Byte.MAX_VALUE) ? PLAIN_RUN : RUN).matcher(folded);
        while (run.find()) {
            int[] characters = run.group().codePoints().toArray();
            boolean unspaced = run.group("unspaced") != null;
            for (int start = 0; start < characters.length; start++) {
                if (unspaced || start == 0 || isJoiner(characters[start]) || isJoiner(characters[start - 1])) {
                    words.add(slice(characters, start, unspaced ? UNSPACED_RUN : LONGEST));
                }
            }
        }
        return words;
    }

    /** The beginnings of words that a text must have, all of them, to be found by the query. */
    static Set<String> toFind(String query) {
        Set<String> prefixes = new LinkedHashSet<>();
        Matcher run = RUN.matcher(Folding.of(query));
        while (run.find()) {
            int[] characters = run.group().codePoints().toArray();
            if (run.group("unspaced") == null) {
                prefixes.add(slice(characters, 0, LONGEST));
            } else {
                IntStream.range(0, Math.max(1, characters.length - UNSPACED_RUN + 1))
                        .forEach(start -> prefixes.add(slice(characters, start, UNSPACED_RUN)));
            }
        }
        return prefixes;
    }

    private static boolean isJoiner(int character) {
        return character == '%' || character == '_';
    }

    private static String slice(int[] characters, int start, int most) {
        return new String(characters, start, Math.min(most, characters.length - start));
    }
}
