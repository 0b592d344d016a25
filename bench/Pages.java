import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Browser;

/** The pages that are loaded, and what a reply to each must hold. Each is asked for at many addresses, by many people. */
final class Pages {

    static final String PERSONS_TASKS = "a person's tasks";
    static final String ANY_TASK = "any task";
    static final String ANY_SEARCH = "any word";
    static final String EMPTIEST = "the emptiest page";
    static final int VIEWERS = 20;

    private static final String ROW = "list-group-item-heading";
    private static final LocalDate YEAR = LocalDate.now(ZoneOffset.UTC).plusDays(1);

    /** Each person has about 90 tasks, and none has fewer than this. */
    private static final int TASKS_EACH = 40;

    private Pages() {}

    /** It adds its viewers to the server. They are treasurers, who may open every one of these pages. */
    static Map<String, Wrk> of(Server server, Data data) {
        Api admin = server.admin();
        List<String> people = admin.all("/people?limit=500").stream()
                .filter(person -> person.get("name").asString().startsWith("Member "))
                .map(person -> person.get("id").asString())
                .toList();
        List<String> accounts = admin.all("/accounts?limit=500").stream()
                .map(account -> account.get("id").asString())
                .toList();
        List<Browser> viewers = viewersOf(server);
        Map<String, Wrk> pages = new LinkedHashMap<>();
        pages.put(EMPTIEST, Wrk.browsing(viewers, List.of("/profile/password"), "currentPassword", 1));
        pages.put(PERSONS_TASKS, Wrk.browsing(viewers, each("/tasks?assignee=", people.stream()), ROW, TASKS_EACH));
        pages.put(ANY_TASK, Wrk.browsing(viewers, each("/tasks/", numbers(1, data.size())), "id=\"Description\"", 1));
        pages.put(ANY_SEARCH, Wrk.browsing(viewers, each("/tasks?q=", words()), ROW, 50));
        pages.put(
                "any page of the open list",
                Wrk.browsing(viewers, each("/tasks?state=OPEN&after=", numbers(501, data.size())), ROW, 50));
        pages.put(
                "any statement",
                Wrk.browsing(viewers, each("/accounts/", accounts.stream()), "href=\"/transfers/", 20));
        pages.put("the board", Wrk.browsing(viewers, List.of("/board"), "data-task", 30));
        pages.put("people", Wrk.browsing(viewers, List.of("/people"), "Member ", 49));
        pages.put("Home", Wrk.browsing(viewers, List.of("/home"), "Viewer ", 1));
        pages.put(
                "what a person holds", Wrk.browsing(viewers, each("/tasks?holder=", people.stream()), ROW, TASKS_EACH));
        pages.put(
                "any label",
                Wrk.browsing(viewers, each("/tasks?label=", numbers(0, 22).map(Data::word)), ROW, 50));
        pages.put(
                "each order",
                Wrk.browsing(viewers, each("/tasks?sort=", Stream.of("OLDEST", "DUE", "PRIORITY", "QUEUE")), ROW, 50));
        pages.put(
                "unassigned, completed or undated",
                Wrk.browsing(
                        viewers, each("/tasks?", Stream.of("assignee=none", "state=COMPLETED", "due=NONE")), ROW, 50));
        pages.put(
                "transfers",
                Wrk.browsing(
                        viewers,
                        each(
                                "/transfers?",
                                Stream.of("", "sort=amount", "sort=-amount", "sort=date", "status=COMPLETED")),
                        "href=\"/transfers/",
                        50));
        pages.put("the top bar's search", Wrk.browsing(viewers, each("/search?q=", words()), "href=\"/tasks/", 6));
        return pages;
    }

    /** Adds ten projects with a fiftieth as many tasks again, and a year of daily shifts, and gives their pages. */
    static Map<String, Wrk> ofPlanning(Server server, Data data) {
        Api admin = server.admin();
        String rows = numbers(1, data.size() / 50)
                .map(data::task)
                .map(task -> "%s,%s,%s,Project %d\n"
                        .formatted(
                                task.title(),
                                task.open() ? "open" : "done",
                                YEAR.plusDays(task.number() % 365),
                                task.number() / 10 % 10))
                .collect(Collectors.joining("", "Title,Status,Due,Project\n", ""));
        admin.upload("/imports/tasks", rows.getBytes(UTF_8)).expect(201);
        admin.put("/settings/sections", "sections", List.of("TASKS", "MONEY", "REGISTER", "SHIFTS"))
                .expect(200);
        admin.post(
                        "/shifts",
                        "title",
                        "Desk",
                        "start",
                        YEAR + "T10:00:00Z",
                        "end",
                        YEAR + "T12:00:00Z",
                        "places",
                        3,
                        "repeat",
                        Map.of("every", "DAY", "lastDay", YEAR.plusDays(360).toString()))
                .expect(201);
        List<String> projects = each("/projects/", admin.get("/projects").each("/id").stream());
        List<String> days = each("?on=", numbers(0, 350).map(YEAR::plusDays));
        List<Browser> viewers = viewersOf(server);
        Map<String, Wrk> pages = new LinkedHashMap<>();
        pages.put(
                "a project's columns",
                Wrk.browsing(
                        viewers,
                        projects.stream().map(project -> project + "/columns").toList(),
                        "data-task",
                        10));
        pages.put(
                "a project's calendar",
                Wrk.browsing(
                        viewers,
                        projects.stream()
                                .flatMap(project -> each(project + "/calendar", days.stream()).stream())
                                .toList(),
                        "id=\"Progress\"",
                        1));
        pages.put("the calendar of shifts", Wrk.browsing(viewers, each("/shifts", days.stream()), "Desk", 1));
        return pages;
    }

    /** On one connection, which leaves the compiler a core. */
    static void warm(Map<String, Wrk> pages, int secondsEach) {
        pages.values().forEach(page -> page.run(secondsEach, 1).allGood());
    }

    static Map<String, Wrk> of(Redmine redmine, Data data) {
        List<Browser> viewers =
                IntStream.range(0, VIEWERS).mapToObj(redmine::signIn).toList();
        Stream<Integer> people = numbers(Redmine.FIRST_PERSON, Redmine.FIRST_PERSON + data.people() - 1);
        return Map.of(
                PERSONS_TASKS,
                        Wrk.browsing(
                                viewers,
                                each(
                                        "/projects/crew/issues?set_filter=1&status_id=*&per_page=50&assigned_to_id=",
                                        people),
                                "<tr id=\"issue-",
                                TASKS_EACH),
                ANY_TASK, Wrk.browsing(viewers, each("/issues/", numbers(1, data.size())), "class=\"description\"", 1),
                ANY_SEARCH, Wrk.browsing(viewers, each("/search?issues=1&q=", words()), "<dt class=\"issue", 10));
    }

    private static List<Browser> viewersOf(Server server) {
        return IntStream.range(0, VIEWERS)
                .mapToObj(number -> {
                    String email = UUID.randomUUID() + "@example.org";
                    server.admin()
                            .post(
                                    "/people",
                                    "name",
                                    "Viewer " + number,
                                    "email",
                                    email,
                                    "role",
                                    "TREASURER",
                                    "password",
                                    App.PASSWORD)
                            .expect(201);
                    return Browser.at(server.url()).signIn(email, App.PASSWORD);
                })
                .toList();
    }

    private static List<String> each(String prefix, Stream<?> endings) {
        return endings.map(ending -> prefix + ending).toList();
    }

    private static Stream<Integer> numbers(int first, int last) {
        return IntStream.rangeClosed(first, last).boxed();
    }

    private static Stream<String> words() {
        return IntStream.range(0, Data.WORDS).mapToObj(Data::word);
    }
}
