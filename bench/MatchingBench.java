import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.Folders;
import org.crewbook.testing.Race;

/** Reads pages of open bank lines, each with a deposit that could be its own, and then ten times as many. */
final class MatchingBench {

    private static final int SMALL = 2000;
    private static final int PEOPLE_PER_LINE = 20;
    private static final int DAYS = 28;
    private static final int WARM_UP = 10;
    private static final int READS = 15;
    private static final double MOST_TIMES_AS_LONG = 12;

    private MatchingBench() {}

    public static void main(String[] arguments) {
        double small = secondsForAPage(SMALL);
        double large = secondsForAPage(10 * SMALL);
        Report.mark(
                large <= MOST_TIMES_AS_LONG * small,
                "A page of open lines: %.3f s, then %.3f s, %.1f times as long",
                small,
                large,
                large / small);
        Report.mark(large < 1, "At %,d lines it takes %.3f s in a heap of 256 MB", 10 * SMALL, large);
    }

    /** Two lines in three quote an invoice. The others have only a name, and all are of one amount. */
    private static double secondsForAPage(int size) {
        try (Server server = new Server(Server.on(Folders.scratch()), "-Xmx256m")) {
            Api api = server.admin();
            List<String> accounts = IntStream.range(0, size / PEOPLE_PER_LINE)
                    .mapToObj(number -> api.account("Tab", api.person(nameOf(number)), "0", "EUR"))
                    .toList();
            Race.of(
                    4,
                    thread -> IntStream.range(0, size)
                            .filter(number -> number % 4 == thread)
                            .map(number -> deposit(api, accounts.get(number % accounts.size()), number))
                            .sum());
            api.upload(
                            "/bank-statements?currency=EUR",
                            IntStream.range(0, size)
                                    .mapToObj(number -> "%s,%s,%s,25.00\n"
                                            .formatted(
                                                    LocalDate.now().minusDays(number % DAYS),
                                                    nameOf(number % accounts.size()),
                                                    noteOf(number)))
                                    .collect(Collectors.joining("", "Date,Name,Memo,Amount\n", ""))
                                    .getBytes(UTF_8))
                    .expect(201);
            return median(api, accounts.get(0), size);
        }
    }

    /** Each read is of the next page, and follows a write, so the database can reuse no result. */
    private static double median(Api api, String account, int size) {
        double[] seconds = new double[WARM_UP + READS];
        String after = "";
        for (int read = 0; read < seconds.length; read++) {
            deposit(api, account, size + read);
            long start = System.nanoTime();
            Answer page = api.get("/bank-lines?after=" + after).expect(200);
            seconds[read] = Report.secondsSince(start);
            Report.found("\"quality\":\"(FULL|PARTIAL)\"", page.body());
            api.post("/bank-lines/" + page.text("/items/0/id") + "/ignore").expect(200);
            after = page.text("/next");
        }
        return Arrays.stream(seconds).skip(WARM_UP).sorted().toArray()[READS / 2];
    }

    private static int deposit(Api api, String account, int number) {
        return api.post("/accounts/" + account + "/deposits", "amount", Api.money("25", "EUR"), "note", noteOf(number))
                .expect(201)
                .status();
    }

    private static String nameOf(int person) {
        return "Rower " + Integer.toString(person + 50_000, Character.MAX_RADIX);
    }

    private static String noteOf(int number) {
        return number % 3 == 0 ? "Dues" : "Invoice R-" + (100_000 + number);
    }
}
