package org.crewbook.platform.language;

import com.ibm.icu.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.crewbook.shared.Fields;
import org.jspecify.annotations.Nullable;

/** The languages that Crewbook speaks. Each has one file per module in {@code messages/}. */
public final class Languages {

    public static final Locale DEFAULT = Locale.ENGLISH;
    public static final List<Locale> ALL = List.of(DEFAULT, Locale.forLanguageTag("tr"), Locale.JAPANESE);

    private Languages() {}

    public static Optional<Locale> find(@Nullable String tag) {
        return ALL.stream()
                .filter(language -> language.toLanguageTag().equalsIgnoreCase(tag))
                .findFirst();
    }

    /** The best match for an {@code Accept-Language} header. */
    public static Locale acceptedBy(@Nullable String header) {
        try {
            return Fields.given(header)
                    .map(Locale.LanguageRange::parse)
                    .map(wanted -> Locale.lookup(wanted, ALL))
                    .orElse(DEFAULT);
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return DEFAULT;
        }
    }

    /** Dictionary order in a language: in Turkish, Çelik comes after Cumhur. */
    public static <T> Comparator<T> byName(Locale language, Function<T, String> name) {
        return Comparator.comparing(name, Collator.getInstance(language));
    }
}
