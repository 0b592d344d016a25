import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Folders;
import org.crewbook.testing.Race;

/** Two hundred members race for fifty shifts, and orders are placed in a book of 1,000 and in one of 10,000. */
final class ShiftsBench {

    private static final int MEMBERS = 200;
    private static final int SHIFTS = 50;
    private static final int PLACES = 3;
    private static final int RACES = 8;
    private static final int WARM_UP = 1500;
    private static final int ORDERS = 301;

    private ShiftsBench() {}

    public static void main(String[] arguments) {
        try (Server server = new Server(Server.on(Folders.scratch()))) {
            race(server.admin());
            Api api = server.admin();
            Book small = new Book(api, "SMALL", 1000);
            Book large = new Book(api, "LARGE", 10_000);
            Random random = new Random(1);
            double[][] millis = new double[2][WARM_UP + ORDERS];
            for (int order = 0; order < WARM_UP + ORDERS; order++) {
                millis[0][order] = small.placeAndReplace(random);
                millis[1][order] = large.placeAndReplace(random);
            }
            double[] medians = Arrays.stream(millis)
                    .mapToDouble(
                            all -> Arrays.stream(all).skip(WARM_UP).sorted().toArray()[ORDERS / 2])
                    .toArray();
            Report.mark(
                    medians[1] <= 2 * medians[0],
                    "An order that trades: %.1f ms in a book of 1,000, %.1f ms in one of 10,000, %.2f times as long",
                    medians[0],
                    medians[1],
                    medians[1] / medians[0]);
            Report.require(api.get("/check").json().required("faults").isEmpty(), "the check finds nothing");
        }
    }

    /** Each race has new shifts. The first meets a server that has just started. */
    private static void race(Api admin) {
        List<Api> members = IntStream.range(0, MEMBERS)
                .mapToObj(number -> {
                    String email = "member" + number + "@example.org";
                    admin.post("/people", "name", Data.name(number), "email", email, "password", App.PASSWORD)
                            .expect(201);
                    return Api.at(admin.url()).signIn(email, App.PASSWORD);
                })
                .toList();
        for (int race = 1; race <= RACES; race++) {
            String day = "2040-01-1" + race;
            List<String> shifts = IntStream.range(0, SHIFTS)
                    .mapToObj(number -> admin.post(
                                    "/shifts",
                                    "title",
                                    "Shift " + number,
                                    "start",
                                    day + "T10:00:00Z",
                                    "end",
                                    day + "T14:00:00Z",
                                    "places",
                                    PLACES)
                            .expect(201)
                            .id())
                    .toList();
            List<long[]> times = Race.of(MEMBERS, member -> {
                long start = System.nanoTime();
                int status = members.get(member)
                        .post("/shifts/" + shifts.get(member % SHIFTS) + "/sign-ups")
                        .status();
                return new long[] {start, System.nanoTime(), status};
            });
            double seconds = (times.stream().mapToLong(one -> one[1]).max().orElseThrow()
                            - times.stream().mapToLong(one -> one[0]).min().orElseThrow())
                    / 1e9;
            Map<Long, Long> statuses =
                    times.stream().collect(Collectors.groupingBy(one -> one[2], TreeMap::new, Collectors.counting()));
            Report.mark(
                    seconds <= 2 && statuses.equals(Map.of(201L, 150L, 422L, 50L)),
                    "Race %d: all answered in %.2f s, as %s",
                    race,
                    seconds,
                    statuses);
        }
    }

    /** Half of its orders buy and half sell, at a hundred prices each. */
    private static final class Book {

        private final Api api;
        private final String unit;
        private final List<List<String>> traders;

        Book(Api api, String unit, int size) {
            this.api = api;
            this.unit = unit;
            api.post("/units", "code", unit, "name", unit, "decimals", 0).expect(201);
            api.put("/markets/" + unit + "/USD", "open", true).expect(200);
            traders = IntStream.range(0, 21)
                    .mapToObj(number -> api.person(unit + number))
                    .map(person -> List.of(
                            api.account("Units", person, "1000000", unit), api.account("Dollars", person, "10000000")))
                    .toList();
            Random random = new Random(size);
            IntStream.range(0, size).forEach(number -> rest(number % 2 == 0, random));
        }

        /** Times an order that takes the best of one side, which is then filled up again. */
        double placeAndReplace(Random random) {
            boolean buys = random.nextBoolean();
            long start = System.nanoTime();
            Answer placed = place(0, buys, buys ? 2000 : 1);
            double millis = 1000 * Report.secondsSince(start);
            Report.require(placed.text("/match").equals("FULL"), "the order is filled");
            rest(!buys, random);
            return millis;
        }

        private void rest(boolean buys, Random random) {
            place(1 + random.nextInt(traders.size() - 1), buys, (buys ? 900 : 1001) + random.nextInt(100));
        }

        private Answer place(int trader, boolean buys, int cents) {
            return api.post(
                            "/market-orders",
                            "side",
                            buys ? "BUY" : "SELL",
                            "quantity",
                            Api.money("1", unit),
                            "price",
                            Api.usd(BigDecimal.valueOf(cents, 2).toString()),
                            "unitAccountId",
                            traders.get(trader).get(0),
                            "moneyAccountId",
                            traders.get(trader).get(1))
                    .expect(201);
        }
    }
}
