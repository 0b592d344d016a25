import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Browser;
import org.crewbook.testing.Race;

/** A day's requests by a hundred members, across all sections. One in twenty is a change. */
final class Mix {
    private static final int MEMBERS = 100;
    private static final int THINGS = 30;

    /** A kind of request, and how long one took. */
    record Reply(String kind, double millis) {}

    private record Member(Browser browser, Api api, Answer form, String account) {}

    private final Data data;
    private final String fund;
    private final List<String> people;
    private final List<Member> members;
    private final List<Function<Random, String>> pages;

    /** It adds its members, and what the data lacks of shifts, offers and products. */
    Mix(Server server, Data data) {
        Api admin = server.admin();
        this.data = data;
        fund = Data.fund(admin);
        people = admin.get("/people?limit=500").each("/id");
        admin.put(
                        "/settings/sections",
                        "sections",
                        List.of("TASKS", "MONEY", "STORE", "REGISTER", "SHIFTS", "HOURS", "OFFERS", "MARKET"))
                .expect(200);

        admin.post("/units", "code", "PTS", "name", "Points", "decimals", 0).expect(201);
        admin.put("/markets/PTS/USD", "open", true).expect(200);
        members = IntStream.range(0, MEMBERS)
                .mapToObj(number -> member(server, number))
                .toList();
        String today = LocalDate.now().toString();
        Map<String, String> daily =
                Map.of("every", "DAY", "lastDay", LocalDate.now().plusDays(90).toString());
        admin.post(
                        "/shifts",
                        "title",
                        "Desk",
                        "start",
                        today + "T22:00:00Z",
                        "end",
                        today + "T23:00:00Z",
                        "places",
                        5,
                        "repeat",
                        daily)
                .expect(201);
        for (int number = 0; number < THINGS; number++) {
            admin.post("/products", "name", Data.word(number), "category", "FOOD", "price", Api.usd("2"), "stock", 100)
                    .expect(201);
            members.get(number)
                    .api()
                    .post(
                            "/offers",
                            "kind",
                            "OFFER",
                            "category",
                            "HOME",
                            "title",
                            Data.word(number),
                            "endsOn",
                            daily.get("lastDay"))
                    .expect(201);
        }
        pages = pages();
    }

    /** The quickest first. Each connection asks again as soon as it is answered. */
    List<Reply> run(int seconds, int connections) {
        long end = System.nanoTime() + seconds * 1_000_000_000L;
        return Race.of(connections, connection -> {
                    Random random = new Random(31L * seconds + connection);
                    List<Reply> replies = new ArrayList<>();
                    for (long start = System.nanoTime(); start < end; start = System.nanoTime()) {
                        String kind = ask(members.get(random.nextInt(MEMBERS)), random);
                        replies.add(new Reply(kind, Report.secondsSince(start) * 1000));
                    }
                    return replies;
                })
                .stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparingDouble(Reply::millis))
                .toList();
    }

    /** Returns what kind of request it was. */
    private String ask(Member member, Random random) {
        String key = UUID.randomUUID().toString();
        return switch (random.nextInt(60)) {
            case 0 -> {
                member.browser()
                        .submit(member.form(), "/tasks", "_key", key, "do", "add", "title", word(random))
                        .expect(303);
                yield "a new task";
            }
            case 1 -> {
                member.browser()
                        .submit(member.form(), task(random), "_key", key, "do", "comment", "text", word(random))
                        .expect(303);
                yield "a comment";
            }
            case 2 -> {
                member.api()
                        .post("/transfers", "fromId", member.account(), "toId", fund, "amount", Api.usd("0.01"))
                        .expect(201);
                yield "a transfer";
            }
            case 3, 4, 5 -> open(member, "/accounts/" + member.account());
            default -> open(member, pages.get(random.nextInt(pages.size())).apply(random));
        };
    }

    private static String open(Member member, String address) {
        member.browser().get(address).expect(200);
        return address.replaceFirst("=.*|(?<=/)[-0-9a-f]+$", "…");
    }

    /** A page that is opened more often is here more often. */
    private List<Function<Random, String>> pages() {
        return List.of(
                random -> "/home",
                random -> "/home",
                random -> "/home",
                this::task,
                this::task,
                this::task,
                random -> "/tasks?holder=me",
                random -> "/tasks?assignee=" + people.get(random.nextInt(people.size())),
                random -> "/tasks?state=OPEN&after=" + (1 + random.nextInt(data.size())),
                random -> "/tasks?q=" + word(random),
                random -> "/search?q=" + word(random),
                random -> "/board",
                random -> "/people",
                random -> "/people/" + people.get(random.nextInt(people.size())),
                random -> "/shifts?on=" + LocalDate.now().plusDays(random.nextInt(90)),
                random -> "/hours",
                random -> "/offers",
                random -> "/store",
                random -> "/markets/PTS/USD",
                random -> "/charges",
                random -> "/notifications");
    }

    private String task(Random random) {
        return "/tasks/" + (1 + random.nextInt(data.size()));
    }

    private static String word(Random random) {
        return Data.word(random.nextInt(Data.WORDS));
    }

    private static Member member(Server server, int number) {
        String email = "mix" + number + "@example.org";
        String id = server.admin()
                .post("/people", "name", "Regular " + number, "email", email, "password", App.PASSWORD)
                .expect(201)
                .id();
        Browser browser = Browser.at(server.url()).signIn(email, App.PASSWORD);
        return new Member(
                browser,
                Api.at(server.url()).signIn(email, App.PASSWORD),
                browser.get("/tasks"),
                server.admin().account("Tab", id, "1000"));
    }
}
