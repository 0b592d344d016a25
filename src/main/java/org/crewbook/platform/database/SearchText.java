package org.crewbook.platform.database;

import java.util.Arrays;
import java.util.List;
import org.crewbook.shared.TextRule;
import org.jspecify.annotations.Nullable;

/** What was typed into a search box. A row matches if each of the words is somewhere in it. */
public record SearchText(List<String> words) {

    public static final SearchText NONE = new SearchText(List.of());
    private static final TextRule TEXT = TextRule.line("q", 0, 100);
    private static final int MOST_WORDS = 8;

    public static SearchText of(@Nullable String typed) {
        return new SearchText(Arrays.stream(TEXT.accept(typed).split("[\\s\\p{Z}]+"))
                .filter(word -> !word.isEmpty())
                .limit(MOST_WORDS)
                .toList());
    }

    public boolean isEmpty() {
        return words.isEmpty();
    }

    /** The pattern for {@code LIKE}, in which the word's own wildcards are only letters. */
    public static String anywhere(String word) {
        return "%" + word.replaceAll("[\\\\%_]", "\\\\$0") + "%";
    }
}
