package org.crewbook.tasks.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import org.crewbook.shared.Role;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A lead's work on the pages, with JavaScript off. */
class ProjectPagesTest {

    private final App app = App.shared();
    private final Api api = app.admin();
    private final App.Login lead = app.login(Role.MEMBER);
    private final Visitor visitor = app.visitorAs(lead.email());
    private final String name = "Fair " + UUID.randomUUID();

    @AfterEach
    void close() {
        visitor.close();
    }

    @Test
    void plansAProjectAndFinishesIt() {
        String project =
                visitor.open("/projects/new").type("name", name).submit().path();
        add("Poster");
        add("Stalls");
        visitor.follow("Columns")
                .click("#EditColumns")
                .type("name[3]", "Check")
                .type("limit[3]", "1")
                .submit();
        assertThat(visitor.texts(".lanes h2")).containsExactly("To do", "Doing", "Check", "Done");
        String poster = idOf("Poster");
        String stalls = idOf("Stalls");

        visitor.open("/tasks/" + stalls)
                .click("#Edit-subtask")
                .type("subtask", "Tables")
                .click("#AddSubtask");
        visitor.click("#Edit-blockerId").type("blockerId", "#" + stalls).click("#AddBlocker");
        assertThat(visitor.errorAt("blockerId")).contains("wait for itself");
        visitor.type("blockerId", "#" + poster).click("#AddBlocker").click("#Claim");
        assertThat(visitor.notice()).endsWith("until its blockers are done.");
        visitor.click("#Edit-due").type("due", "2031-03-10").click("#SaveInPlace");
        assertThat(visitor.open(project + "/calendar?on=2031-03-01").texts(".day a"))
                .containsExactly("Stalls");
        assertThat(visitor.open(project + "/timeline?on=2031-03-03").attributes("#Timeline rect", "x"))
                .containsExactly("16.67%");

        visitor.open(project + "/columns")
                .click("#On" + poster)
                .click("#On" + poster)
                .click("#On" + poster);
        assertThat(visitor.notice()).isEqualTo("Task #" + poster + " is in “Done”.");
        assertThat(api.get("/tasks/" + stalls).text("/assignee/id")).isEqualTo(lead.id());
        visitor.open("/tasks/" + stalls).click("#CompleteAll");
        assertThat(visitor.open(project).text("#Progress")).isEqualTo("3 of 3 tasks done");
    }

    @Test
    void oneLineAddsATaskThatFitsTheFilterWhichCanBeSaved() {
        String list = visitor.open("/tasks?holder=me&label=fair&project=" + name.replace(' ', '+'))
                .path();
        assertThat(visitor.click("#QuickAdd button").errorAt("title")).isNotEmpty();

        add("Bunting");

        assertThat(visitor.path()).startsWith(list);
        assertThat(visitor.texts("#TaskList .row-title")).containsExactly("Bunting");
        visitor.type("name", "My fair")
                .click("#SaveFilter button")
                .open("/tasks")
                .follow("My fair");
        assertThat(visitor.texts("#TaskList .row-title")).containsExactly("Bunting");
    }

    @Test
    void aChangeInPlaceKeepsAnothersChangeElsewhereAndShowsOneToTheSameField() {
        String task = api.task("Old", null);
        visitor.open("/tasks/" + task).click("#Edit-title").type("title", "Mine");
        api.patch("/tasks/" + task, "version", 0, "priority", "HIGH").expect(200);
        visitor.click("#SaveInPlace").click("#Edit-title").type("title", "Mine again");
        Answer theirs =
                api.patch("/tasks/" + task, "version", api.get("/tasks/" + task).version(), "title", "Theirs");

        visitor.click("#SaveInPlace");

        assertThat(theirs.text("/priority")).isEqualTo("HIGH");
        assertThat(visitor.text("h1")).isEqualTo("Theirs");
        assertThat(visitor.value("title")).isEqualTo("Mine again");
        assertThat(visitor.click("#SaveInPlace").text("h1")).isEqualTo("Mine again");
    }

    @Test
    void severalTasksGetAProjectAndADateAndComeBackFromTheBin() {
        String word = "w" + UUID.randomUUID().toString().substring(0, 8);
        String task = api.task(word, null);
        api.post("/tasks", "title", word, "parentId", task).expect(201);
        String project = api.post("/projects", "name", name).id();

        selectAll(word).choose("toProject", project).click("[value=PROJECT]");
        selectAll(word).type("dueDate", "2031-01-02").click("[value=DUE]");
        selectAll(word).click("[value=DELETE]").submit();
        assertThat(api.titles("q=" + word)).isEmpty();
        assertThat(visitor.click("#Undo").notice()).isEqualTo("2 tasks are back.");

        Answer both = api.get("/tasks?projectId=" + project);
        assertThat(both.each("/due")).containsExactly("2031-01-02", "2031-01-02");
        assertThat(both.text("/items/0/parentId")).isEqualTo(task);
    }

    @Test
    void theBoardFiltersByGroupAndProjectAndShowsThoseWithWorkFirst() {
        String group = api.post("/groups", "name", name).id();
        String busy = api.person("Zed " + group);
        List.of(api.person("Abe " + group), busy)
                .forEach(person ->
                        api.put("/groups/" + group + "/members/" + person).expect(200));
        String project = api.post("/tasks", "title", "Zed's", "project", name, "assigneeId", busy)
                .text("/projectId");

        assertThat(visitor.open("/board?group=" + group).texts(".board-others .person-name"))
                .containsExactly("Zed " + group, "Abe " + group);
        assertThat(visitor.open("/board?projectId=" + project).texts(".board-others .person-name"))
                .containsExactly("Zed " + group);
    }

    @Test
    void aNumberInACommentLinksToThatTaskAndItsAuthorCanRewriteIt() {
        String task = api.task("Discussed", null);
        visitor.open("/tasks/" + task)
                .type("text", "See #41")
                .click("#CommentForm button")
                .click(".edit-comment");
        assertThat(visitor.value("rewritten")).isEqualTo("See #41");

        visitor.type("rewritten", "See #42, not `#43` or a#44").click("#Rewrite");

        assertThat(visitor.attributes(".comment .markdown a", "href")).containsExactly("/tasks/42");
    }

    private void add(String title) {
        visitor.type("title", title).click("#QuickAdd button");
    }

    private String idOf(String title) {
        Answer all = api.get("/tasks?project=" + name.replace(' ', '+'));
        return all.each("/id").get(all.each("/title").indexOf(title));
    }

    private Visitor selectAll(String word) {
        visitor.open("/tasks?select=on&q=" + word).attributes(".pick", "id").forEach(id -> visitor.tickBox("#" + id));
        return visitor;
    }
}
