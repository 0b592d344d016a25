package org.crewbook.platform.pages;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Locale;
import java.util.Map;
import org.springframework.stereotype.Component;
import org.thymeleaf.ITemplateEngine;

/**
 * Renders parts of a page that come out the same again and again, such as a row of a list, and remembers the HTML. A piece
 * is known by all that goes into it, and its template sees nothing else, so what is remembered cannot be stale.
 */
@Component
public class FragmentCache {
    private static final long MOST_CHARACTERS = 1_500_000;

    private record Key(String template, Locale language, Record values) {}

    private final Cache<Key, String> rendered = Caffeine.newBuilder()
            .maximumWeight(MOST_CHARACTERS)
            .weigher((Key key, String html) -> html.length())
            .executor(Runnable::run)
            .build();
    private final ITemplateEngine templates;

    FragmentCache(ITemplateEngine templates) {
        this.templates = templates;
    }

    /** The template knows the values as {@code it}. They must be immutable, and equal only if they would look the same. */
    public String render(String template, Locale language, Record values) {
        return rendered.get(
                new Key(template, language, values),
                key -> templates
                        .process(template, new org.thymeleaf.context.Context(language, Map.of("it", values)))
                        .strip());
    }
}
