package org.crewbook.tasks.web.overview;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.crewbook.tasks.Slots;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.context.Context;

/**
 * A person with their slots, as a row of a list shows them. That was a third of each row, and a few people fill all the
 * rows, so it is kept. It is found by all that it shows, and so cannot go stale.
 */
@Component
class PersonChips {
    private static final int MOST = 5000;

    private final LoadingCache<Slots, String> rendered;

    PersonChips(ITemplateEngine templates, @Value("${server.servlet.context-path:}") String root) {
        rendered = Caffeine.newBuilder()
                .maximumSize(MOST)
                .executor(Runnable::run)
                .build(slots -> templates.process(
                        "tasks/slots",
                        Set.of("a.person"),
                        new Context(Locale.ROOT, Map.of("slots", slots, "root", root.replaceFirst("/$", "")))));
    }

    String htmlOf(Slots slots) {
        return rendered.get(slots);
    }
}
