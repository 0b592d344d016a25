package org.crewbook.platform.language;

import com.ibm.icu.text.CaseMap;
import com.ibm.icu.text.Collator;
import com.ibm.icu.util.ULocale;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crewbook.shared.Fields;
import org.jspecify.annotations.Nullable;

/** The languages that Crewbook speaks. Each has one file per module in {@code messages/}. */
public final class Languages {

    public static final Locale DEFAULT = Locale.ENGLISH;
    public static final List<Locale> ALL = Stream.of(
                    "en", "de", "es", "fr", "it", "pt-BR", "tr", "ru", "ar", "zh-CN", "ja", "ko")
            .map(Locale::forLanguageTag)
            .toList();

    /** In no menu. It is English with every text in brackets, so whatever is outside them cannot be translated. */
    public static final Locale PSEUDO = Locale.forLanguageTag("en-XA");

    private static final Map<Locale, String> NAMES = new ConcurrentHashMap<>();

    private Languages() {}

    public static Optional<Locale> find(@Nullable String tag) {
        return Stream.concat(ALL.stream(), Stream.of(PSEUDO))
                .filter(language -> language.toLanguageTag().equalsIgnoreCase(tag))
                .findFirst();
    }

    /** The best match for an {@code Accept-Language} header. We have one form of each language, so a region does not count. */
    public static Locale acceptedBy(@Nullable String header) {
        try {
            return Fields.given(header)
                    .map(Locale.LanguageRange::parse)
                    .flatMap(wanted -> wanted.stream()
                            .filter(range -> range.getWeight() > 0)
                            .map(range -> range.getRange().split("-", -1)[0])
                            .flatMap(code -> ALL.stream()
                                    .filter(language -> language.getLanguage().equals(code)))
                            .findFirst())
                    .orElse(DEFAULT);
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return DEFAULT;
        }
    }

    /** What its own speakers call it. */
    public static String nameOf(Locale language) {
        ULocale named = ULocale.forLanguageTag(language.toLanguageTag().replace("zh-CN", "zh-Hans"));
        return NAMES.computeIfAbsent(
                language,
                absent -> CaseMap.toTitle()
                        .wholeString()
                        .noLowercase()
                        .apply(language, null, named.getDisplayNameWithDialect(named)));
    }

    /** As HTML writes it. */
    public static String directionOf(Locale language) {
        return language.getLanguage().equals("ar") ? "rtl" : "ltr";
    }

    /** Dictionary order in a language: in Turkish, Çelik comes after Cumhur. */
    public static <T> Comparator<T> byName(Locale language, Function<T, String> name) {
        return Comparator.comparing(name, Collator.getInstance(language));
    }
}
