package org.crewbook.platform.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.crewbook.shared.Folding;

/**
 * Cuts text into the words that search knows. Scripts that are written without spaces are cut into overlapping runs of a few
 * characters instead, so any part of a sentence can be found.
 */
public final class Words {

    private static final int LONGEST = 32;
    private static final int UNSPACED_RUN = 6;
    private static final String UNSPACED =
            "\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\p{IsThai}\\p{IsLao}\\p{IsKhmer}\\p{IsMyanmar}ー";
    private static final Pattern RUN = Pattern.compile("(?<unspaced>[" + UNSPACED + "]++)|[\\p{L}\\p{N}\\p{M}%_&&[^"
            + UNSPACED + "]]++(?:[+#]{1,2}(?![\\p{L}\\p{N}]))?|\\p{So}");

    /** The same, for text that is all ASCII, at several times the speed. */
    private static final Pattern PLAIN_RUN =
            Pattern.compile("(?<unspaced>(?!))|[a-z0-9%_]++(?:[+#]{1,2}(?![a-z0-9]))?");

    /** The Arabic article, alone or after a one-letter particle, is written as part of the word. */
    private static final Pattern ARTICLE = Pattern.compile("[وف]?(?:[بك]?ال|لل)(?=\\p{IsArabic}{2})");

    /** Marks the end of a long word, such as the "schlüssel" of "Kellerschlüssel". It is no character of any word. */
    private static final String INNER = "*";

    private static final int SHORTEST_COMPOUND = 9;
    private static final int SHORTEST_HEAD = 3;
    /** Shorter parts would match by chance, and swell the index. */
    private static final int SHORTEST_PART = 5;

    /**
     * One word of a query.
     *
     * @param prefixes a text has it if one of its words begins with any of these
     * @param unspaced whether it is of a script without spaces
     */
    public record Sought(List<String> prefixes, boolean unspaced) {

        /** What to look for in the result of {@link #toScan}. */
        public List<String> needles() {
            return prefixes.stream()
                    .map(prefix -> unspaced ? prefix : " " + prefix)
                    .toList();
        }
    }

    private Words() {}

    /** Words are stored as UTF-8, in which no byte is this high. So this comes after every word with that beginning. */
    public static byte[] endOfRange(String prefix) {
        byte[] start = prefix.getBytes(UTF_8);
        return ByteBuffer.allocate(start.length + 1).put(start).put((byte) 0xff).array();
    }

    /** What a text can be found by. "snake_case" is also found by "_case" and "case". */
    public static Set<String> toIndex(String text) {
        return wordsOf(text, (run, words) -> {
            int[] characters = run.codePoints().toArray();
            IntStream.range(0, characters.length).forEach(start -> words.add(slice(characters, start, UNSPACED_RUN)));
        });
    }

    /** The same as one string to read through, for a text with too many words to index. */
    public static String toScan(String text) {
        return " " + String.join(" ", wordsOf(text, (run, words) -> words.add(run)));
    }

    /** The words that a text must have, all of them, to be found by the query. */
    public static Set<Sought> toFind(String query) {
        Set<Sought> sought = new LinkedHashSet<>();
        Matcher run = RUN.matcher(Folding.of(query));
        while (run.find()) {
            int[] characters = run.group().codePoints().toArray();
            if (run.group("unspaced") == null) {
                String word = slice(characters, 0, LONGEST);
                List<String> prefixes = new ArrayList<>(List.of(word));
                withoutArticle(word)
                        .filter(bare -> bare.length() >= SHORTEST_HEAD)
                        .ifPresent(prefixes::add);
                if (characters.length >= SHORTEST_PART && isAllLetters(characters)) {
                    prefixes.add(INNER + word);
                }
                sought.add(new Sought(prefixes, false));
            } else {
                IntStream.range(0, Math.max(1, characters.length - UNSPACED_RUN + 1))
                        .forEach(
                                start -> sought.add(new Sought(List.of(slice(characters, start, UNSPACED_RUN)), true)));
            }
        }
        return sought;
    }

    private static Set<String> wordsOf(String text, BiConsumer<String, Set<String>> addUnspaced) {
        Set<String> words = new HashSet<>();
        String folded = Folding.of(text);
        Matcher run =
                (folded.chars().allMatch(character -> character <= Byte.MAX_VALUE) ? PLAIN_RUN : RUN).matcher(folded);
        while (run.find()) {
            if (run.group("unspaced") == null) {
                addSpaced(run.group(), words);
            } else {
                addUnspaced.accept(run.group(), words);
            }
        }
        return words;
    }

    private static void addSpaced(String word, Set<String> words) {
        int[] characters = word.codePoints().toArray();
        for (int start = 0; start < characters.length; start++) {
            if (start == 0 || isJoiner(characters[start]) || isJoiner(characters[start - 1])) {
                words.add(slice(characters, start, LONGEST));
            }
        }
        withoutArticle(slice(characters, 0, LONGEST)).ifPresent(words::add);
        if (characters.length >= SHORTEST_COMPOUND && characters.length <= 2 * LONGEST && isAllLetters(characters)) {
            IntStream.rangeClosed(SHORTEST_HEAD, characters.length - SHORTEST_PART)
                    .forEach(start -> words.add(INNER + slice(characters, start, LONGEST)));
        }
    }

    private static Optional<String> withoutArticle(String word) {
        Matcher article = ARTICLE.matcher(word);
        return article.lookingAt() ? Optional.of(word.substring(article.end())) : Optional.empty();
    }

    private static boolean isAllLetters(int[] characters) {
        return Arrays.stream(characters).allMatch(Character::isLetter);
    }

    private static boolean isJoiner(int character) {
        return character == '%' || character == '_';
    }

    private static String slice(int[] characters, int start, int most) {
        return new String(characters, start, Math.min(most, characters.length - start));
    }
}
