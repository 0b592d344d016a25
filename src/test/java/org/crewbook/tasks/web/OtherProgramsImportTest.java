package org.crewbook.tasks.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.List;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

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
}
