package org.crewbook.tasks.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import javax.imageio.ImageIO;
import org.crewbook.shared.Role;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.transaction.support.TransactionTemplate;

class ProjectsApiTest {

    private final App app = App.shared();
    private final Api admin = app.admin();
    private final String name = "Fair " + UUID.randomUUID();

    @Test
    void aNameFindsAProjectThatTheCallerSeesOrElseStartsAnOpenOne() {
        Api member = app.login(Role.MEMBER).api();
        String hidden = admin.post("/projects", "name", name, "visibility", "PRIVATE")
                .expect(201)
                .id();

        Answer theirs =
                member.post("/tasks", "title", "Theirs", "project", name).expect(201);

        assertThat(theirs.text("/projectId")).isNotEqualTo(hidden);
        assertThat(theirs.text("/visibility")).isEqualTo("OPEN");
        assertThat(member.post("/tasks", "title", "Again", "project", name.toUpperCase(Locale.ROOT))
                        .text("/projectId"))
                .isEqualTo(theirs.text("/projectId"));
        member.post("/tasks", "title", "In there", "projectId", hidden).expect(404, "PROJECT.NOT_FOUND");
        member.post("/projects", "name", name).expect(422, "PROJECT.NAME_TAKEN", "name");
    }

    @Test
    void noSlipPublishesAPrivateTaskAndWhatWasDeletedThereStaysThere() {
        Api outsider = app.login(Role.MEMBER).api();
        String hidden =
                admin.post("/projects", "name", name, "visibility", "PRIVATE").id();
        String task = "/tasks/"
                + admin.post("/tasks", "title", "Private", "projectId", hidden).id();
        String subtask = "/tasks/"
                + admin.post("/tasks", "title", "Sensitive", "parentId", task.substring(7))
                        .id();
        admin.delete(subtask).expect(204);

        admin.patch(task, "version", 0, "project", name + " mistyped").expect(422, "PROJECT.NOT_FOUND", "project");
        admin.patch(task, "version", 0, "parentId", admin.task("Open", null)).expect(422, "TASK.SUBTASK_PROJECT");
        admin.patch(task, "version", 0, "projectId", null).expect(200);

        outsider.get(task).expect(200);
        outsider.post(subtask + "/restore").expect(404);
        assertThat(admin.post(subtask + "/restore").text("/projectId")).isEqualTo(hidden);
    }

    @Test
    void movingATaskOutOfSightNeedsTheRightToDeleteItAndItsAuthorIsTold() {
        Api member = app.login(Role.MEMBER).api();
        Api author = app.login(Role.MEMBER).api();
        String hidden =
                member.post("/projects", "name", name, "visibility", "PRIVATE").id();
        Map<String, Object> reward = Map.of("amount", Api.usd("1"), "fromAccountId", admin.account("Fund", null, "1"));
        Answer earned = admin.post("/tasks/"
                + admin.post("/tasks", "title", "Earned", "assigneeId", admin.person("Doer"), "reward", reward)
                        .id() + "/complete");
        String theirs = author.task("Theirs", null);

        member.patch("/tasks/" + earned.id(), "version", earned.version(), "projectId", hidden)
                .expect(403, "TASK.REWARD_UNPAID");
        member.patch("/tasks/" + theirs, "version", 0, "projectId", hidden).expect(200);

        assertThat(author.get("/notifications").each("/text"))
                .singleElement()
                .asString()
                .contains("#" + theirs);
        assertThat(app.count("audit_entry WHERE kind = 'PROJECT' AND subject = ?", "#" + theirs))
                .isOne();
    }

    @ParameterizedTest
    @EnumSource
    void aNewFirstColumnMovesNoCard(Database database) {
        Api api = App.on(database).admin();
        Answer project = api.post("/projects", "name", name);
        String toDo = project.text("/columns/0/id");
        api.post("/tasks", "title", "Stays", "projectId", project.id()).expect(201);

        api.put(
                        "/projects/" + project.id() + "/columns",
                        "version",
                        project.version(),
                        "columns",
                        List.of(
                                Map.of("name", "Backlog"),
                                Map.of("id", toDo, "name", "To do"),
                                Map.of("name", "Shipped", "done", true)))
                .expect(200);

        assertThat(api.titles("columnId=" + toDo)).containsExactly("Stays");
    }

    @Test
    void aNewNameIsFoundBySearchAndAnArchivedProjectTakesNoTask() {
        Answer project = admin.post("/projects", "name", name);
        admin.post("/tasks", "title", "Renamed with it", "projectId", project.id())
                .expect(201);
        String word = "w" + project.id().substring(0, 8);

        admin.patch("/projects/" + project.id(), "version", project.version(), "name", word, "archived", true)
                .expect(200);

        assertThat(admin.titles("q=" + word)).containsExactly("Renamed with it");
        admin.post("/tasks", "title", "Late", "project", word).expect(422, "PROJECT.ARCHIVED");
        admin.delete("/projects/" + project.id()).expect(422, "PROJECT.IN_USE");
    }

    @Test
    void aProjectCanKeepDeletingToItsLeadsAndTheAuthor() {
        Api author = app.login(Role.MEMBER).api();
        Api other = app.login(Role.MEMBER).api();
        String project = admin.post("/projects", "name", name, "deletingRestricted", true)
                .id();
        Answer task = author.post("/tasks", "title", "Kept", "projectId", project);

        other.delete("/tasks/" + task.id()).expect(403, "TASK.LEADS_DELETE");
        other.patch("/tasks/" + task.id(), "version", task.version(), "projectId", null)
                .expect(403, "TASK.LEADS_DELETE");
        author.delete("/tasks/" + task.id()).expect(204);

        assertThat(app.count("audit_entry WHERE kind = 'TASK_DELETED' AND subject = ?", "#" + task.id()))
                .isOne();
    }

    @ParameterizedTest
    @EnumSource
    void theBinKeepsATaskForThirtyDaysAndItsRewardGoesBackAtOnce(Database database) {
        try (App empty = App.empty(database)) {
            Api api = empty.admin();
            String fund = api.account("Fund", null, "5");
            String task = api.post(
                            "/tasks",
                            "title",
                            "Parent",
                            "reward",
                            Map.of("amount", Api.usd("2"), "fromAccountId", fund))
                    .id();
            api.post("/tasks", "title", "Subtask", "parentId", task).expect(201);
            api.upload("/tasks/" + task + "/attachments", "notes.txt", "Notes").expect(201);
            api.delete("/tasks/" + task).expect(204);
            assertThat(api.get("/bin").each("/title")).containsExactly("Parent");
            assertThat(api.balance(fund)).isEqualTo("5.00");

            assertThat(api.post("/tasks/" + task + "/restore").expect(200).text("/reward"))
                    .isNull();
            assertThat(api.titles("")).containsExactly("Subtask", "Parent");

            api.delete("/tasks/" + task).expect(204);
            empty.travelTo(Instant.now().plus(Duration.ofDays(29)).toString());
            assertThat(empty.count("task")).isEqualTo(2);
            empty.travelTo(Instant.now().plus(Duration.ofDays(31)).toString());
            assertThat(empty.count("task")).isZero();
            assertThat(empty.count("attachment_part")).isZero();
        }
    }

    @Test
    void aCopyHasTheTasksOpenAndUnassignedWithTheirLinksAndDatesMoved() {
        String project = admin.post("/projects", "name", name).id();
        String first = admin.post(
                        "/tasks",
                        "title",
                        "First",
                        "projectId",
                        project,
                        "start",
                        "2030-01-01",
                        "due",
                        "2030-01-05",
                        "assigneeId",
                        admin.person("Doer"))
                .id();
        String second = admin.post("/tasks", "title", "Second", "projectId", project, "due", "2030-01-10")
                .id();
        admin.post("/tasks", "title", "Part", "parentId", second).expect(201);
        admin.put("/tasks/" + second + "/blockers/" + first).expect(200);
        admin.post("/tasks/" + first + "/checklist", "step", "Ask").expect(201);
        admin.post("/tasks/" + first + "/complete").expect(200);

        String copy = admin.post("/projects/" + project + "/copy", "name", name + " again", "firstDate", "2031-03-01")
                .expect(201)
                .id();

        Answer copies = admin.get("/tasks?sort=OLDEST&holder=none&state=OPEN&projectId=" + copy);
        assertThat(copies.each("/blocked")).containsExactly("false", "true", "false");
        assertThat(copies.text("/items/1/due")).isEqualTo("2031-03-10");
        assertThat(copies.text("/items/2/parentId")).isEqualTo(copies.text("/items/1/id"));
        assertThat(admin.get("/tasks/" + copies.text("/items/0/id") + "/checklist")
                        .each("/step"))
                .containsExactly("Ask");
    }

    @Test
    void aWatcherIsToldOnceOfEachChangeByAnother() {
        Api watcher = app.login(Role.MEMBER).api();
        Answer project = admin.post("/projects", "name", name);
        watcher.put("/projects/" + project.id() + "/watch").expect(204);

        Answer task = admin.post("/tasks", "title", "Watched", "projectId", project.id());
        watcher.put("/tasks/" + task.id() + "/watch").expect(204);
        admin.post("/tasks/" + task.id() + "/comments", "text", "So").expect(201);
        admin.patch("/tasks/" + task.id(), "version", task.version(), "columnId", project.text("/columns/2/id"))
                .expect(200);
        watcher.post("/tasks/" + task.id() + "/reopen").expect(200);

        assertThat(watcher.get("/notifications").each("/kind"))
                .containsExactly("WATCHED_DONE", "COMMENTED", "WATCHED_NEW");
    }

    @Test
    void onlyItsAuthorEditsACommentAndSearchFollows() {
        Api author = app.login(Role.MEMBER).api();
        String task = admin.task(name, null);
        String comment = "/tasks/" + task + "/comments/"
                + author.post("/tasks/" + task + "/comments", "text", "Tpyo").id();
        String word = "w" + UUID.randomUUID().toString().substring(0, 8);

        admin.patch(comment, "text", "Theirs").expect(403);
        assertThat(author.patch(comment, "text", word).expect(200).text("/editedAt"))
                .isNotNull();

        assertThat(admin.titles("q=" + word)).containsExactly(name);
    }

    @Test
    void aPictureGetsAThumbnailAndAFileThatOnlyClaimsToBeOneDoesNot() throws IOException {
        String task = admin.task(name, null);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(960, 480, BufferedImage.TYPE_INT_RGB), "png", png);
        try (Visitor visitor = app.visitorAs(App.ADMIN_EMAIL)) {
            visitor.open("/tasks/" + task)
                    .pickFile("plan.png", png.toByteArray())
                    .click("#FileForm button");
            assertThat(visitor.sees("#Files img.thumbnail")).isTrue();
        }
        String files = "/tasks/" + task + "/attachments";

        byte[] small = admin.download(files + "/" + admin.get(files).text("/items/0/id") + "/thumbnail");

        assertThat(ImageIO.read(new ByteArrayInputStream(small)).getWidth()).isEqualTo(240);
        admin.get(files + "/" + admin.upload(files, "fake.png", "<svg/>").id() + "/thumbnail")
                .expect(404);
    }

    @Test
    void theCheckFindsAnOutsiderWhoHoldsATaskAndACycle() {
        try (App empty = App.empty(Database.H2)) {
            Api api = empty.admin();
            String task = api.post("/tasks", "title", "Held", "project", "Open", "assigneeId", api.person("Olga"))
                    .id();
            empty.bean(TransactionTemplate.class).executeWithoutResult(status -> {
                empty.jdbc().sql("UPDATE project SET visibility = 'PRIVATE'").update();
                empty.jdbc()
                        .sql("INSERT INTO task_dependency VALUES (?, ?, ?)")
                        .params(UUID.randomUUID(), task, task)
                        .update();
            });

            assertThat(api.get("/check").body())
                    .contains("Olga holds a task that they cannot see.", "wait for each other");
        }
    }
}
