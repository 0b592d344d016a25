import java.util.List;
import org.crewbook.browser.Chromium;

/** What Chromium transfers for the list, headers included, with an empty cache and then again. */
final class FirstVisit {
    private static final int MOST_KILOBYTES = 120;
    private static final String SIZES = """
            return ['navigation', 'resource'].flatMap(type => performance.getEntriesByType(type))
              .map(entry => entry.transferSize).filter(bytes => bytes > 0)""";

    private FirstVisit() {}

    static void measure(Server server) {
        try (Chromium browser = new Chromium()) {
            // This reply has no assets, and gives the cookie a place.
            browser.open(server.url() + "/actuator/health");
            server.browser()
                    .cookies()
                    .forEach((name, value) -> browser.run("document.cookie = '" + name + "=" + value + "; path=/'"));
            List<Long> cold = visit(browser, server);
            browser.open("about:blank");
            List<Long> warm = visit(browser, server);
            Report.mark(
                    kilobytes(cold) <= MOST_KILOBYTES,
                    "a cold visit: %.0f KB in %d requests",
                    kilobytes(cold),
                    cold.size());
            Report.mark(warm.size() == 1, "a warm visit: %.0f KB in %d", kilobytes(warm), warm.size());
        }
    }

    private static List<Long> visit(Chromium browser, Server server) {
        browser.open(server.url() + "/tasks?state=OPEN");
        browser.find("#TaskList li");
        Report.pause(2000);
        return ((List<?>) browser.run(SIZES)).stream().map(Long.class::cast).toList();
    }

    private static double kilobytes(List<Long> sizes) {
        return sizes.stream().mapToLong(Long::longValue).sum() / 1000.0;
    }
}
