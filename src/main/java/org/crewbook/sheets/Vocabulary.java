package org.crewbook.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.crewbook.shared.Folding;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.EncodedResource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.PropertiesLoaderUtils;

/** What people and programs call things in a sheet. Each language has a file of them in {@code vocabulary/}. */
public final class Vocabulary {
    private static final Pattern REMARK = Pattern.compile("[(（\\[].*", Pattern.DOTALL);
    private static final Pattern MARKS = Pattern.compile("[^\\p{L}\\p{N}%#]");
    private static final int LONGEST = 80;
    private static final Map<String, Properties> BY_LANGUAGE = load();
    private static final Map<String, Set<String>> WORDS = new ConcurrentHashMap<>();

    private Vocabulary() {}

    /** The words for a key in every language, the likeliest first, in their {@linkplain #plain plain} form. */
    public static Set<String> wordsFor(String key) {
        return WORDS.computeIfAbsent(
                key,
                absent -> BY_LANGUAGE.values().stream()
                        .flatMap(words ->
                                Arrays.stream(words.getProperty(key, "").split("\\|")))
                        .filter(word -> !word.isEmpty())
                        .map(Vocabulary::plain)
                        .collect(Collectors.toCollection(LinkedHashSet::new)));
    }

    public static boolean means(String key, String text) {
        return wordsFor(key).contains(plain(text));
    }

    /** The first of the constants whose name, after the prefix, is a key that the text means. */
    public static <E extends Enum<E>> Optional<E> among(E[] constants, String prefix, String text) {
        String word = plain(text);
        return Arrays.stream(constants)
                .filter(constant -> wordsFor(prefix + constant.name()).contains(word))
                .findFirst();
    }

    /** How many of the keys a row of headers names. */
    public static int countIn(List<String> cells, Collection<String> keys) {
        Set<String> headers = cells.stream().map(Vocabulary::withoutRemark).collect(Collectors.toSet());
        return (int) keys.stream()
                .filter(key -> headers.stream().anyMatch(wordsFor(key)::contains))
                .count();
    }

    /** The word that an export uses, and that an import is therefore sure to know. */
    public static String wordFor(String key, Locale language) {
        return requireNonNull(BY_LANGUAGE.get(language.toLanguageTag()))
                .getProperty(key)
                .split("\\|", 2)[0];
    }

    /** "Due date (UTC)" is "duedate". That suits a header, but "Done (partly)" is not done. */
    static String withoutRemark(String header) {
        return plain(REMARK.matcher(header).replaceFirst(""));
    }

    /** "Due date:" is "duedate". A tick is itself. */
    public static String plain(String text) {
        String folded = Folding.of(text.length() > LONGEST ? text.substring(0, LONGEST) : text);
        String letters = MARKS.matcher(folded).replaceAll("");
        return letters.isEmpty() ? folded.strip() : letters;
    }

    /** English comes first. */
    private static Map<String, Properties> load() {
        Map<String, Properties> languages = new TreeMap<>(
                Comparator.comparing((String tag) -> !tag.equals("en")).thenComparing(tag -> tag));
        try {
            for (Resource file :
                    new PathMatchingResourcePatternResolver().getResources("classpath:vocabulary/*.properties")) {
                languages.put(
                        requireNonNull(file.getFilename()).replace(".properties", ""),
                        PropertiesLoaderUtils.loadProperties(new EncodedResource(file, UTF_8)));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return languages;
    }
}
