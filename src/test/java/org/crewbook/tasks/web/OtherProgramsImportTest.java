package org.crewbook.tasks.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherProgramsImportTest {

    private final App app = App.empty(Database.H2);
    private final Api api = app.admin();

    @AfterEach
    void putBack() {
        app.close();
    }

    @Test
    void aTrelloListCalledDoneIsTickedAndTheChoiceIsWhatIsImported() {
        byte[] board = """
                {"name": "Boats", "lists": [{"id": "a", "name": "Old", "closed": true}, {"id": "b", "name": "Afloat"}, {"id": "c", "name": "Erledigt 🎉"}],
                 "cards": [{"id": "1", "name": "Launch", "idList": "b"}, {"id": "2", "name": "Paint", "idList": "c"}]}""".getBytes(UTF_8);

        assertThat(api.upload("/imports/tasks?dryRun=true", board)
                        .json()
                        .get("tasks")
                        .findValuesAsString("state"))
                .containsExactly("OPEN", "COMPLETED");
        assertThat(api.upload("/imports/tasks?dryRun=true&doneLists=1", board)
                        .json()
                        .get("tasks")
                        .findValuesAsString("state"))
                .containsExactly("COMPLETED", "OPEN");
        try (Visitor admin = app.visitorAs(App.ADMIN_EMAIL)) {
            admin.open("/imports").pickFile("board.json", board).submit();
            assertThat(admin.attributes("#DoneLists [checked]", "value")).containsExactly("2");
            admin.tickBox("#DoneLists [value='1']").click("#Import");
            await().until(() -> app.count("task") == 2);
            assertThat(api.get("/tasks").each("/state")).containsOnly("COMPLETED");
        }
    }

    @Test
    void asanasCompletionDateBeatsATeamsOwnStatus() {
        String file =
                "Task ID,Created At,Completed At,Last Modified,Name,Section/Column,Assignee,Assignee Email,Status\n1,2027-01-02,2027-01-05,2027-01-05,Paint,Boats,,,In progress\n";

        Answer read = api.upload("/imports/tasks?dryRun=true", file.getBytes(UTF_8));

        assertThat(List.of(read.text("/source"), read.text("/tasks/0/state"))).containsExactly("ASANA", "COMPLETED");
    }

    @Test
    void anotherProgramsMarkupBecomesText() {
        api.upload(
                        "/imports/tasks",
                        "TYPE,CONTENT,PRIORITY,INDENT,AUTHOR\ntask,Banner,4,1,\nnote,\"Blue [[file {\"\"file_name\"\":\"\"a.png\"\",\"\"file_size\"\":1}]]\",,,\n"
                                .getBytes(UTF_8))
                .expect(201);
        api.upload("/imports/tasks", """
                        Summary,Issue key,Issue id,Status,Description,Reporter,Reporter Id,Status Category
                        Lease,C-1,1,To Do,Ask [~accountid:7:ab],,,To Do
                        Keys,C-2,2,To Do,,Mira Castell,7:ab,To Do
                        """.getBytes(UTF_8)).expect(201);

        assertThat(app.count("task WHERE description = 'Ask @Mira Castell'")).isOne();
        assertThat(api.get("/tasks/" + api.get("/tasks?q=Banner").text("/items/0/id") + "/comments")
                        .each("/text"))
                .containsExactly("Blue a.png");
    }

    @Test
    void kanboardIsKnownInAnyLanguageByTheOrderOfItsColumns() {
        String headers = IntStream.range(0, 24)
                .mapToObj(column -> "Sarake " + (char) ('a' + column))
                .collect(Collectors.joining(","));
        String row =
                "\n%s,,Veneet,%s,,Oletus,Valmis,1,Sininen,21.01.2027 17:00,noor,Noor,pim,Pim Aalto,0,%s,13.10.2026 08:45,13.10.2026 09:00,%s,,0,0,0,maali";
        Answer read = dryRun(headers
                + row.formatted(1, "Avoin", "Maalaa", "")
                + row.formatted(2, "Suljettu", "Pese", "14.10.2026 10:00"));

        assertThat(read.text("/source")).isEqualTo("KANBOARD");
        assertThat(read.json()
                        .get("tasks")
                        .valueStream()
                        .map(task -> Stream.of("title", "state", "assignee", "due")
                                .map(field -> task.get(field).asString())
                                .collect(Collectors.joining(" "))))
                .containsExactly("Maalaa OPEN Pim Aalto 2027-01-21", "Pese COMPLETED Pim Aalto 2027-01-21");
    }

    @ParameterizedTest
    @CsvSource({"3 Jan, 2032-01-03", "Nov 14, 2031-11-14", "14.3., 2032-03-14", "3/14, 2032-03-14", "3月14日, 2032-03-14"
    })
    void aDateWithNoYearIsTheNearestAndThePreviewSaysSo(String written, String date) {
        app.travelTo("2031-12-20T10:00:00Z");
        Answer read = dryRun("Title,Due\nPaint," + written);

        assertThat(read.text("/tasks/0/due")).isEqualTo(date);
        assertThat(read.text("/warnings/0")).contains("has no year", date.substring(0, 4));
    }

    @Test
    void aTitleThatIsHereIsPointedOut() {
        api.task("Paint the boat", null);

        assertThat(dryRun("Title\npaint the boat\nWash it").json().get("tasks").findValuesAsString("sameTitle"))
                .containsExactly("true", "false");
    }

    @ParameterizedTest
    @CsvSource({"Mina Park, Mina", "佐藤 美咲, 佐藤美咲", "Mina Park, Park M."})
    void aNameInTheFileCanBeMatchedWithSomeoneWhoIsSuggested(String here, String written) {
        String person = api.person(here);
        api.person("Minna Parker");
        String file = "Title,Assignee\nPaint," + written;
        Answer read = dryRun(file);
        assertThat(read.json().at("/inDoubt/0/suggestions").findValuesAsString("id"))
                .containsExactly(person);
        api.upload(
                        "/imports/people?update=true&sameAs=" + read.text("/inDoubt/0/key") + ":" + person,
                        ("Name,Phone\n" + written + ",1").getBytes(UTF_8))
                .expect(201);
        assertThat(Stream.of("/name", "/phone").map(api.get("/people/" + person)::text))
                .containsExactly(here, "1");

        try (Visitor admin = app.visitorAs(App.ADMIN_EMAIL)) {
            admin.open("/imports")
                    .pickFile("tasks.csv", file.getBytes(UTF_8))
                    .submit()
                    .choose("sameAs", here)
                    .click("#Import");
        }
        await().until(() -> api.titles("assignee=" + person).equals(List.of("Paint")));
        assertThat(app.count("person")).isEqualTo(3);
    }

    private Answer dryRun(String file) {
        return api.upload("/imports/tasks?dryRun=true", file.getBytes(UTF_8)).expect(200);
    }
}
