import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.crewbook.testing.Api;
import org.crewbook.testing.Folders;
import org.crewbook.testing.Race;
import tools.jackson.databind.JsonNode;

/** Reads each report of books with three years of entries, and then with ten times as many. It also times transfers with the books shut and open. */
final class BooksBench {

    private static final int SMALL = 20_000;
    private static final int DAYS = 3 * 365;
    private static final int CLIENTS = 8;
    private static final int READS = 21;
    private static final int TRANSFERS = 4000;
    private static final double MOST_SECONDS = 0.3;
    private static final double MOST_TIMES_AS_LONG = 3;

    private final Api api;
    private final List<String> categories;
    private final String bank;
    private final Random random = new Random(1);

    private BooksBench(Api api) {
        this.api = api;
        List<JsonNode> chart = api.all("/books/accounts?limit=500");
        this.bank = chart.get(0).get("id").asString();
        this.categories = chart.stream()
                .filter(account -> account.get("type").asString().matches("INCOME|EXPENSE"))
                .map(account -> account.get("id").asString())
                .toList();
    }

    public static void main(String[] arguments) {
        try (Server server = new Server(Server.on(Folders.scratch()), "-Xmx512m")) {
            Api api = server.admin();
            List<String> tabs = IntStream.range(0, 2 * CLIENTS)
                    .mapToObj(number -> api.account("Tab", api.person("Member " + number), "100000"))
                    .toList();
            IntStream.range(0, 2).forEach(warming -> secondsForTransfers(api, tabs));
            double shut = secondsForTransfers(api, tabs);
            api.put("/books", "firstDay", LocalDate.now().minusDays(DAYS).toString())
                    .expect(200);
            double open = secondsForTransfers(api, tabs);
            Report.mark(
                    open <= 1.1 * shut,
                    "%,d transfers between members: %.2f s, and with the books open %.2f s",
                    TRANSFERS,
                    shut,
                    open);
            BooksBench bench = new BooksBench(api);
            Map<String, Double> small = bench.add(SMALL).readAll();
            bench.add(9 * SMALL)
                    .readAll()
                    .forEach((report, large) -> Report.mark(
                            large <= MOST_SECONDS && large <= MOST_TIMES_AS_LONG * small.get(report),
                            "%s: %.0f ms, then %.0f ms",
                            report,
                            1000 * small.get(report),
                            1000 * large));
            Report.found("\"sound\":(true)", api.get("/check").expect(200).body());
        }
    }

    private static double secondsForTransfers(Api api, List<String> tabs) {
        long start = System.nanoTime();
        Race.of(
                CLIENTS,
                client -> IntStream.range(0, TRANSFERS / CLIENTS)
                        .map(turn -> api.transfer(tabs.get(client), tabs.get(CLIENTS + client), "1")
                                .expect(201)
                                .status())
                        .sum());
        return Report.secondsSince(start);
    }

    private BooksBench add(int entries) {
        Race.of(
                CLIENTS,
                client -> IntStream.range(0, entries / CLIENTS)
                        .map(turn -> book())
                        .sum());
        return this;
    }

    private int book() {
        Map<String, Object> amount = Api.usd(Integer.toString(1 + random.nextInt(500)));
        return api.post(
                        "/books/entries",
                        "date",
                        someDay().toString(),
                        "text",
                        "Invoice " + random.nextInt(100_000),
                        "lines",
                        List.of(
                                Map.of("accountId", someCategory(), "debit", amount),
                                Map.of("accountId", bank, "credit", amount)))
                .expect(201)
                .status();
    }

    private Map<String, Double> readAll() {
        Map<String, Double> seconds = new LinkedHashMap<>();
        seconds.put("Income and spending", median(() -> "/books/reports/income-statement?" + someYear()));
        seconds.put("Balance sheet", median(() -> "/books/reports/balance-sheet?on=" + someDay()));
        seconds.put("Trial balance", median(() -> "/books/reports/trial-balance?" + someYear()));
        seconds.put("An account's ledger", median(() -> "/books/accounts/" + someCategory() + "/ledger?" + someYear()));
        seconds.put("The journal, with its total", median(() -> "/books/entries?" + someYear()));
        seconds.put("A search of the journal", median(() -> "/books/entries?q=" + random.nextInt(100_000)));
        return seconds;
    }

    /** Each read follows a write, and the first half only warms up. */
    private double median(Supplier<String> address) {
        return IntStream.range(0, 2 * READS)
                .mapToDouble(read -> {
                    book();
                    long start = System.nanoTime();
                    api.get(address.get()).expect(200);
                    return Report.secondsSince(start);
                })
                .boxed()
                .toList()
                .stream()
                .skip(READS)
                .sorted()
                .toList()
                .get(READS / 2);
    }

    private String someYear() {
        LocalDate first = someDay();
        return "from=" + first + "&to=" + first.plusYears(1);
    }

    private LocalDate someDay() {
        return LocalDate.now().minusDays(random.nextInt(DAYS));
    }

    private String someCategory() {
        return categories.get(random.nextInt(categories.size()));
    }
}
