import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** Every kind of list beside the emptiest page, and beside itself at a tenth of the data. */
final class ListsBench {
    private static final int WARMING_SECONDS = 5;
    private static final int SECONDS = 3;

    private ListsBench() {}

    public static void main(String[] options) throws IOException {
        Map<String, Double> tenth = rates(Data.TENTH, options);
        Map<String, Double> full = rates(Data.FULL, options);
        double emptiest = full.get(Pages.EMPTIEST);
        full.forEach((name, rate) -> Report.mark(
                rate >= emptiest / 5 && tenth.get(name) <= 1.5 * rate,
                "%s: %,.0f a second, %.2f of the emptiest, %.1f times its time at a tenth",
                name,
                rate,
                rate / emptiest,
                tenth.get(name) / rate));
    }

    /** Each page's rate amid writes, once all are warm. */
    static Map<String, Double> ratesOf(Map<String, Wrk> pages, Server server) {
        Map<String, Double> rates = new LinkedHashMap<>();
        pages.forEach((name, page) -> rates.put(
                name, SpeedBench.amidWrites(page, SECONDS, () -> server.admin().task("Meanwhile", null))));
        return rates;
    }

    private static Map<String, Double> rates(Data data, String... options) throws IOException {
        try (Server server = new Server(Server.on(data.copy()), options)) {
            Map<String, Wrk> pages = Pages.of(server, data);
            pages.putAll(Pages.ofPlanning(server, data));
            Pages.warm(pages, WARMING_SECONDS);
            return ratesOf(pages, server);
        }
    }
}
