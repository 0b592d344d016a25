package org.crewbook.tasks.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URLEncoder;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.sheets.Sheet;
import org.crewbook.store.Shop;
import org.crewbook.tasks.application.files.ImportPlanner;
import org.crewbook.tasks.application.files.TaskColumns;
import org.crewbook.tasks.application.files.TaskFileReader;
import org.crewbook.tasks.application.files.TaskImport;
import org.crewbook.tasks.infrastructure.TaskFilesTest;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Race;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

@ParameterizedClass
@EnumSource(Database.class)
class ImportApiTest {
    private final App app;
    private final Api api;
    private final String mark = "m" + UUID.randomUUID().toString().substring(0, 8);

    ImportApiTest(Database database) {
        app = App.on(database);
        api = app.admin();
    }

    @AfterEach
    void theLimitStillHolds() {
        app.assertBooksBalance();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"trello.json", "todoist.csv", "jira.csv", "asana.csv", "redmine.csv", "kanboard.csv", "plain.csv"
            })
    void eachSampleGivesItsExpectedTasksOnceAndNoMail(String name) throws IOException {
        byte[] file = TaskFilesTest.sample(name);
        JsonNode expected = new JsonMapper().readTree(TaskFilesTest.sample(name + ".expected.json"));
        long mail = app.count("mail");

        JsonNode preview = api.upload("/imports/tasks?dryRun=true", file)
                .expect(200)
                .json()
                .get("tasks");
        List<Answer> twice =
                Race.of(2, click -> api.upload("/imports/tasks", file).expect(201));

        preview.forEach(task -> ((ObjectNode) task).retain("title", "state", "assignee", "due", "labels", "comments"));
        assertThat(preview).isEqualTo(expected);
        assertThat(twice)
                .map(answer -> answer.text("/created") + "+" + answer.text("/skipped"))
                .containsExactlyInAnyOrder(expected.size() + "+0", "0+" + expected.size());
        for (JsonNode task : expected) {
            Answer found =
                    api.get("/tasks?q=" + URLEncoder.encode(task.get("title").asString(), UTF_8));
            assertThat(found.text("/items/0/state")).isEqualTo(task.get("state").asString());
            assertThat(found.json().at("/items/0/assignee/name").asString(null))
                    .isEqualTo(
                            task.get("assignee").isNull()
                                    ? null
                                    : task.get("assignee").asString());
            assertThat(api.get("/tasks/" + found.text("/items/0/id") + "/comments")
                            .json()
                            .get("total"))
                    .isEqualTo(task.get("comments"));
        }
        assertThat(app.count("mail")).isEqualTo(mail);
    }

    @Test
    void peopleAreMatchedByEmailThenNameAndWhatIsPastTheLimitWaits() {
        App.Login mina = app.login(Role.MEMBER, "Mina " + mark);
        api.task("Hers already", mina.id());
        api.post("/people/" + api.person("Gone " + mark) + "/deactivate").expect(200);
        Stream.of(1, 2).forEach(twin -> api.person("Twin " + mark));
        byte[] file = """
                Title,Assignee,E-mail,State,Project
                One,Someone else,%2$s,,%1$s
                Two,MÍNA %1$s,,,%1$s
                Three,Mina %1$s,,,%1$s
                Three,Mina %1$s,,,%1$s
                Four,Mina %1$s,,Done,%1$s
                Five,Gone %1$s,,,%1$s
                Six,Twin %1$s,,,%1$s
                Seven,New %1$s,%1$s@example.org,,%1$s
                """.formatted(mark, mina.email().toUpperCase(Locale.ROOT)).getBytes(UTF_8);

        Answer preview = api.upload("/imports/tasks?dryRun=true", file).expect(200);
        assertThat(preview.json().get("tasks"))
                .map(task -> task.get("queued").asBoolean())
                .containsExactly(false, false, true, true, false, false, false, false);
        assertThat(preview.json().get("warnings").toString())
                .contains("2 tasks are past the limit", "is deactivated", "Several people");
        assertThat(api.titles("project=" + mark)).isEmpty();
        api.upload("/imports/tasks", file).expect(201);

        assertThat(api.titles("sort=QUEUE&state=OPEN&holder=" + mina.id()))
                .containsExactly("Two", "One", "Hers already", "Three", "Three");
        assertThat(api.titles("holder=none&project=" + mark)).containsExactly("Six", "Five");
        assertThat(app.count("person WHERE email = ?", mark + "@example.org")).isOne();
    }

    @Test
    void anImportThatFailsPartWayLeavesNothing() {
        Actor admin = new Actor(PersonId.of(api.get("/me").id()), "Admin", Role.ADMIN);
        byte[] file = ("Title,Assignee,Description\n"
                        + (mark + "," + mark + "," + "x".repeat(60_000) + "\n").repeat(20))
                .getBytes(UTF_8);
        TaskFileReader.Reading reading =
                app.bean(ImportPlanner.class).read(admin, file, new JsonMapper().readValue("{}", TaskColumns.class));

        assertThatThrownBy(() -> app.bean(TaskImport.class).run(admin, reading, (done, total) -> {
                    if (done > 0) {
                        throw new IllegalStateException("Stopped at " + done);
                    }
                }))
                .hasMessage("Stopped at 17");

        assertThat(List.of(app.count("task WHERE title = ?", mark), app.count("person WHERE name = ?", mark)))
                .containsOnly(0L);
    }

    @ParameterizedTest
    @CsvSource({"csv, en", "csv, tr", "xlsx, ja"})
    void ourOwnExportImportsAgainUnchanged(String ending, String language) {
        String person = api.personWithOpenTasks("=" + mark, 2);
        List<String> texts =
                List.of("=SUM(A1)", "'+1", "-", "@all, \"quoted\"", "=\"007\"", "cafe\u0301\u00a0<b>_x0041_ &amp; 😀");
        for (String text : texts) {
            String id = api.post(
                            "/tasks",
                            "title",
                            text,
                            "description",
                            " " + text + "\n\n\t" + "é".repeat(text.equals("-") ? 40_000 : 1) + "\n",
                            "labels",
                            List.of("-a;b", "z"),
                            "project",
                            mark,
                            "due",
                            "2031-02-01",
                            "priority",
                            "LOW",
                            "assigneeId",
                            person,
                            "wait",
                            true)
                    .expect(201)
                    .id();
            api.post("/tasks/" + id + "/comments", "text", text + "\n\n[2030-01-01T00:00:00Z] Nobody:\n\\")
                    .expect(201);
            api.post("/tasks/" + id + "/comments", "text", "Second").expect(201);
            api.post("/tasks/" + id + "/checklist", "step", "[x] " + text).expect(201);
        }
        api.post("/tasks/" + api.get("/tasks?project=" + mark).text("/items/2/id") + "/complete")
                .expect(200);
        List<String> before = everythingAboutThem();

        byte[] file = api.with("Accept-Language", language).download("/exports/tasks." + ending + "?project=" + mark);
        assertThat(api.upload("/imports/tasks", file).expect(201).text("/created"))
                .isEqualTo("0");
        api.get("/tasks?project=" + mark)
                .each("/id")
                .forEach(id -> api.delete("/tasks/" + id).expect(204));
        assertThat(api.upload("/imports/tasks", file).expect(201).text("/created"))
                .isEqualTo("6");

        assertThat(everythingAboutThem()).isEqualTo(before);
        assertThat(new String(file, UTF_8)).doesNotContainPattern("(?m)(^|,)\"[=+@-]");
    }

    @Test
    void peopleComeFromASheetOnceAndLeaveInOne() {
        byte[] file = "Soyadı;Ad;E-posta;Rol\n%1$s;Ayşe;%1$s@example.org;Sayman\n%1$s;+Can;;\n"
                .formatted(mark)
                .getBytes(UTF_8);

        api.upload("/imports/people", "Name,E-mail\nFine,\nAl,not an address".getBytes(UTF_8))
                .expect(422, "FILE.LINE_REFUSED");
        assertThat(Stream.of(1, 2)
                        .map(turn ->
                                api.upload("/imports/people", file).expect(201).text("/created")))
                .containsExactly("2", "0");

        assertThat(api.get("/exports/people.csv").body())
                .contains("\"Ayşe %1$s\",\"%1$s@example.org\",\"Treasurer\"".formatted(mark), "\"'+Can " + mark);
        assertThat(app.login(Role.MEMBER).api().get("/exports/people.csv").body())
                .contains("Ayşe " + mark)
                .doesNotContain(mark + "@");
        api.get("/exports/tasks.csv?state=SOON").expect(422, "FIELD.NOT_ONE_OF");
    }

    @Test
    void ordersAndStatementsLeaveAsSheetsAndABankReadsAWorkbook() {
        App.Login mina = app.login(Role.MEMBER, "@" + mark);
        String tab = api.account("Tab", mina.id(), "20");
        Shop shop = new Shop(api, "USD");
        shop.order(mina.id(), tab, shop.product("FOOD", "4.50", 2), 2).expect(201);

        List<Sheet.Row> orders = Sheet.of(mina.api().download("/exports/orders.xlsx"), null, 10, cells -> 0)
                .rows();
        Answer statement = api.upload(
                        "/bank-statements?dryRun=true&currency=USD",
                        mina.api().download("/accounts/" + tab + "/statement.xlsx"))
                .expect(200);

        assertThat(orders)
                .hasSize(2)
                .last()
                .extracting(Sheet.Row::cells)
                .asString()
                .contains("@" + mark + ", Paid", "2 × Thing", ", 9, 0, USD");
        assertThat(statement.json().get("lines"))
                .map(line -> line.at("/amount/value").asString())
                .containsExactly("20.00", "-9.00");
    }

    /** All but the numbers and versions, which are new. */
    private List<String> everythingAboutThem() {
        return api.all("/tasks?project=" + mark).stream()
                .map(task -> {
                    String path = "/tasks/" + task.get("id");
                    return (task
                                    + api.get(path + "/comments").body()
                                    + api.get(path + "/checklist").expect(200).body())
                            .replaceAll("\"(id|version)\":[^,}]+", "");
                })
                .toList();
    }
}
