package org.crewbook.tasks.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What imports keep of a plan. The files are invented. */
class PlanningImportTest {

    private static final String REDMINE = """
            #,Project,Tracker,Parent task,Status,Subject,Assignee,Start date,Due date,Related issues,Private
            1,Roof,Task,,New,Buy tiles,Ann Lee,2030-01-02,2030-01-09,Blocks #2,No
            2,Roof,Task,,New,Lay tiles,"Bob Ray, Ann Lee",,,"Blocked by #1, Related to #4",No
            3,Roof,Task,2,Closed,Borrow a ladder,,,,,No
            4,Roof,Task,2,New,Complaint about the roofer,Bob Ray,,,,Yes
            """;

    private static final String TRELLO = """
            {"name": "Fair", "members": [{"id": "a", "fullName": "Ann Lee"}, {"id": "b", "fullName": "Bob Ray"}],
             "lists": [{"id": "1", "name": "Ideas"}, {"id": "2", "name": "Empty"}, {"id": "3", "name": "Under way"}, {"id": "4", "name": "Done"}],
             "cards": [{"id": "x", "name": "Poster", "idList": "3", "idMembers": ["a", "b"], "start": "2030-01-02T12:00:00.000Z"}]}""";

    @ParameterizedTest
    @EnumSource
    void redmineAndTrelloKeepTheirPlanAndTheExportBringsItAllBack(Database database) {
        byte[] export;
        List<String> plan;
        try (App app = App.empty(database)) {
            Api admin = app.admin();
            assertThat(admin.upload("/imports/tasks", REDMINE.getBytes(UTF_8))
                            .expect(201)
                            .body())
                    .contains("“Complaint about the roofer” stands alone");
            admin.upload("/imports/tasks", TRELLO.getBytes(UTF_8)).expect(201);

            plan = planIn(admin);
            assertThat(plan)
                    .containsExactly(
                            "Buy tiles|Roof|OPEN|To do|2030-01-02|Ann Lee||[]|false|",
                            "Lay tiles|Roof|OPEN|To do|||Bob Ray|[Ann Lee]|true|",
                            "Borrow a ladder|Roof|OPEN|Done||||[]|false|Lay tiles",
                            "Complaint about the roofer|Roof (private)|PRIVATE|To do||Bob Ray||[]|false|",
                            "Poster|Fair|OPEN|Under way|2030-01-02|Ann Lee||[Bob Ray]|false|");
            app.assertBooksBalance();
            export = admin.download("/exports/tasks.csv");
        }
        try (App app = App.empty(database)) {
            Api admin = app.admin();
            admin.upload("/imports/tasks", export).expect(201);

            assertThat(planIn(admin)).isEqualTo(plan);
            assertThat(admin.get("/projects?q=Fair")
                            .json()
                            .at("/items/0/columns")
                            .findValuesAsString("name"))
                    .containsExactly("Ideas", "Empty", "Under way", "Done");
            app.assertBooksBalance();
        }
    }

    @Test
    void aSheetGivesAPrivateProjectsTasksOnlyToItsPeopleAndFormsNoCycle() {
        try (App app = App.empty(Database.H2)) {
            Api admin = app.admin();
            admin.post("/projects", "name", "Committee", "visibility", "PRIVATE")
                    .expect(201);
            String sheet = "Title,Assignee,Project,Blocked by\nHen,Ann Lee,Committee,Egg\nEgg,,Committee,Hen\n";

            Answer result =
                    admin.upload("/imports/tasks", sheet.getBytes(UTF_8)).expect(201);

            assertThat(result.body())
                    .contains("Ann Lee is not in the private project", "A blocker of “Egg” is left out");
            assertThat(admin.get("/tasks?holder=none").each("/visibility")).containsExactly("PRIVATE", "PRIVATE");
            app.assertBooksBalance();
        }
    }

    private static List<String> planIn(Api admin) {
        return admin.all("/tasks?sort=OLDEST").stream()
                .map(task -> String.join(
                        "|",
                        task.get("title").asString(),
                        task.get("project").asString(),
                        task.get("visibility").asString(),
                        admin.get("/projects/" + task.get("projectId").asString())
                                .json()
                                .get("columns")
                                .valueStream()
                                .filter(column -> column.get("id").equals(task.get("columnId")))
                                .findFirst()
                                .orElseThrow()
                                .get("name")
                                .asString(),
                        task.get("start").isNull() ? "" : task.get("start").asString(),
                        task.at("/assignee/name").asString(""),
                        task.at("/waitingFor/name").asString(""),
                        task.get("helpers").findValuesAsString("name").toString(),
                        task.get("blocked").asString(),
                        task.get("parentId").isNull()
                                ? ""
                                : admin.get("/tasks/" + task.get("parentId")).text("/title")))
                .toList();
    }
}
