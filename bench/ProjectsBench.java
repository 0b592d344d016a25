import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Browser;
import org.crewbook.testing.Folders;

/** What hiding private projects costs: a member and an admin ask for the same lists, among 100,000 tasks in 1,000 projects. */
final class ProjectsBench {

    private static final int PROJECTS = 1000;
    private static final int ROWS_PER_FILE = 10_000;
    private static final int WARM_UP = 150;
    private static final int READS = 101;
    private static final double MOST_TIMES_AS_LONG = 1.3;
    private static final String MEMBER = "member@example.org";

    private final Random random = new Random(1);
    private final Api admin;

    private ProjectsBench(Api admin) {
        this.admin = admin;
    }

    public static void main(String[] arguments) {
        try (Server server = new Server(Server.on(Folders.scratch()), "-Xmx512m")) {
            new ProjectsBench(server.admin()).fill().compareAll();
        }
    }

    /** Every tenth project is private, and the member is in five of those. */
    private ProjectsBench fill() {
        long start = System.nanoTime();
        for (int first = 1; first <= Data.FULL.size(); first += ROWS_PER_FILE) {
            String rows = IntStream.range(first, first + ROWS_PER_FILE)
                    .mapToObj(ProjectsBench::row)
                    .collect(Collectors.joining());
            admin.upload(
                            "/imports/tasks",
                            ("Title,Description,Status,Assignee,Due,Project,Private\n" + rows).getBytes(UTF_8))
                    .expect(201);
        }
        Report.print("Importing them took %.0f s.", Report.secondsSince(start));
        String member = admin.post("/people", "name", "Member", "email", MEMBER, "password", App.PASSWORD)
                .expect(201)
                .id();
        admin.get("/projects?q=private&limit=5")
                .each("/id")
                .forEach(project ->
                        admin.put("/projects/" + project + "/members/" + member).expect(200));
        return this;
    }

    private void compareAll() {
        Api member = Api.at(admin.url()).signIn(MEMBER, App.PASSWORD);
        Report.require(
                admin.get("/projects").text("/total").equals("1000")
                        && member.get("/projects").text("/total").equals("905"),
                "95 projects are hidden from the member");
        Browser adminPages = Browser.at(admin.url()).signIn(App.ADMIN_EMAIL, App.PASSWORD);
        Browser memberPages = Browser.at(admin.url()).signIn(MEMBER, App.PASSWORD);
        List<Consumer<String>> pages = List.of(
                path -> adminPages.get(path).expect(200),
                path -> memberPages.get(path).expect(200));
        List<Consumer<String>> api = List.of(
                path -> admin.get(path).expect(200), path -> member.get(path).expect(200));
        List<String> people = admin.get("/people?limit=500").each("/id");

        compare("any page of the list", pages, () -> "/tasks?after=" + (1000 + random.nextInt(Data.FULL.size())));
        compare(
                "any page of the open list",
                pages,
                () -> "/tasks?state=OPEN&after=" + (1000 + random.nextInt(Data.FULL.size())));
        compare("a person's tasks", pages, () -> "/tasks?assignee=" + people.get(random.nextInt(people.size())));
        compare("a search for any word", pages, () -> "/tasks?q=" + Data.word(random.nextInt(Data.WORDS)));
        compare(
                "the API's list, with its exact total",
                api,
                () -> "/tasks?after=" + (1000 + random.nextInt(Data.FULL.size())));
        compare("the API's search", api, () -> "/tasks?q=" + Data.word(random.nextInt(Data.WORDS)));
    }

    /** They take turns, and each read follows a write, so the database can reuse no result. */
    private void compare(String what, List<Consumer<String>> readers, Supplier<String> address) {
        double[][] millis = new double[2][WARM_UP + READS];
        for (int read = 0; read < WARM_UP + READS; read++) {
            for (int reader = 0; reader < 2; reader++) {
                admin.task("One more", null);
                String path = address.get();
                long start = System.nanoTime();
                readers.get(reader).accept(path);
                millis[reader][read] = 1000 * Report.secondsSince(start);
            }
        }
        double[] medians = Arrays.stream(millis)
                .mapToDouble(all -> Arrays.stream(all).skip(WARM_UP).sorted().toArray()[READS / 2])
                .toArray();
        Report.mark(
                medians[1] <= MOST_TIMES_AS_LONG * medians[0],
                "%s: %.1f ms for an admin, %.1f ms for a member, %.2f times as long",
                what,
                medians[0],
                medians[1],
                medians[1] / medians[0]);
    }

    private static String row(int number) {
        Data.Task task = Data.FULL.task(number);
        int project = new Random(number * 104_729L).nextInt(PROJECTS);
        return String.join(
                        ",",
                        task.title(),
                        task.description(),
                        task.open() ? "open" : "done",
                        task.holder() < 0 ? "" : Data.name(task.holder()),
                        task.due(),
                        "Project " + project,
                        project % 10 == 0 ? "Yes" : "")
                + "\n";
    }
}
