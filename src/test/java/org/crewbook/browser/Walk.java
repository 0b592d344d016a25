package org.crewbook.browser;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Follows the demo's links to one page of each kind that the signed-in person can reach. */
final class Walk {
    /** Downloads, and links that change the language or the theme, are no pages. */
    private static final String LINKS = """
            return [...document.querySelectorAll('a[href^="/"]:not([download])')].map(link => link.getAttribute('href'))
              .filter(path => !/[?&](lang|theme)=|^\\/(exports|api\\/v1|calendar)\\/|\\/attachments\\/|\\/download|format=|\\.(csv|xlsx)/.test(path))""";

    private Walk() {}

    /** Returns the kinds of page that it was on. */
    static Set<String> from(Demo demo, List<String> starts, Consumer<String> onEachPage) {
        Deque<String> ahead = new ArrayDeque<>(starts);
        Set<String> kinds = new TreeSet<>();
        while (!ahead.isEmpty()) {
            String path = ahead.remove().replaceAll("#.*", "");
            if (kinds.add(kindOf(path)) || starts.contains(path + "#again")) {
                demo.open(path);
                ((List<?>) demo.browser().run(LINKS)).forEach(link -> ahead.add((String) link));
                onEachPage.accept(kindOf(path));
            }
        }
        return kinds;
    }

    static String kindOf(String path) {
        return path.replaceAll("\\?.*", "")
                .replaceAll("^/pay/[^/]+", "/pay/{}")
                .replaceAll("/([^/]*\\d[^/]*|[A-Z]+|\\{\\w+})(?=/|$)", "/{}");
    }
}
