package org.crewbook.tasks.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Visitor;
import org.htmlunit.WebRequest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TaskPagesTest {

    private final App app = App.shared();
    private final Api api = app.admin();
    private final Visitor visitor = app.visitorAs(App.ADMIN_EMAIL);

    @AfterEach
    void closeBrowser() {
        visitor.close();
    }

    @Test
    void theListShowsWhatTheDatabaseHolds() {
        api.post("/tasks/" + api.task("Finished", null) + "/complete");
        api.task("<b>Text</b> & \"more\"", api.person("Mina <i>"));

        visitor.open("/");

        assertThat(visitor.path()).isEqualTo("/tasks");
        assertThat(visitor.texts("#TaskList li .list-group-item-heading")).isEqualTo(titles("1 = 1"));
        assertThat(visitor.texts("#TaskList li").get(0)).contains("Mina <i>").doesNotContain("Open");
        assertThat(visitor.texts("#TaskList li").get(1)).contains("Completed", "Unassigned");

        visitor.choose("state", "COMPLETED").click("#Filters button");

        assertThat(visitor.path()).startsWith("/tasks?").contains("state=COMPLETED");
        assertThat(visitor.value("state")).isEqualTo("COMPLETED");
        assertThat(visitor.texts("#TaskList li .list-group-item-heading")).isEqualTo(titles("state = 'COMPLETED'"));
    }

    @Test
    void theCreationFormFocusesTheTitleAndOffersUnassignedFirst() {
        api.personWithOpenTasks("Half full", 2);

        visitor.open("/tasks/new");

        assertThat(visitor.attributes("#TaskCreationForm [autofocus]", "name")).containsExactly("title");
        assertThat(visitor.lookFor("assigneeId", "Half full").texts("#AssignedPersonCombobox option"))
                .startsWith("Unassigned")
                .contains("Half full ●●○ 2 of 3");
    }

    @Test
    void aTaskWithoutATitleComesBackWithEverythingTyped() {
        String mina = api.person("Mina");

        visitor.open("/tasks/new")
                .type("description", "Typed </textarea> text")
                .choose("assigneeId", mina)
                .submit();

        assertThat(visitor.status()).isEqualTo(422);
        assertThat(visitor.errorAt("title")).isEqualTo("Title is required.");
        assertThat(visitor.value("description")).isEqualTo("Typed </textarea> text");
        assertThat(visitor.value("assigneeId")).isEqualTo(mina);
    }

    @Test
    void aFourthTaskIsRefusedBesideTheMenuOnEveryForm() {
        String mina = api.personWithOpenTasks("Mina", 3);
        String spare = "/tasks/" + api.task("Spare", null);

        assertRefusedAtTheMenu(visitor.open("/tasks/new")
                .type("title", "Fourth")
                .choose("assigneeId", mina)
                .submit());
        assertRefusedAtTheMenu(
                visitor.open(spare + "/edit").choose("assigneeId", mina).submit());
        assertRefusedAtTheMenu(visitor.open(spare).choose("assigneeId", mina).click("#Assign"));
        assertThat(api.get("/workloads/" + mina).text("/active")).isEqualTo("3");
    }

    @Test
    void aRefusedReopeningOffersToReopenUnassigned() {
        String mina = api.personWithOpenTasks("Mina", 2);
        visitor.open("/tasks/" + api.task("Again", mina)).click("#Complete");
        api.task("Third", mina);

        assertThat(visitor.click("#Reopen").notice()).startsWith("Mina already has 3 active tasks.");
        visitor.click("#ReopenUnassigned");

        assertThat(visitor.text("#TaskState")).isEqualTo("Open");
        assertThat(visitor.text("#Assignee")).isEqualTo("Unassigned");
    }

    @Test
    void completingFromTheListKeepsTheFilter() {
        String id = api.task("Tick me", null);

        visitor.open("/tasks?state=OPEN").click("#TaskList li button.tick");

        assertThat(visitor.path()).isEqualTo("/tasks?state=OPEN");
        assertThat(api.get("/tasks/" + id).text("/state")).isEqualTo("COMPLETED");
    }

    @Test
    void aResentFormCreatesOneTask() {
        WebRequest form = visitor.open("/tasks/new").type("title", "Only once").requestOf("#TaskCreationForm button");

        String first = visitor.send(form).notice();

        assertThat(visitor.send(form).notice()).isEqualTo(first).endsWith("was created.");
        assertThat(app.count("task WHERE title = 'Only once'")).isOne();
    }

    @Test
    void aFormThatWasSentAndThenChangedAsksBeforeItMakesAnother() {
        WebRequest first = visitor.open("/tasks/new").type("title", "First use").requestOf("#TaskCreationForm button");
        WebRequest second = visitor.type("title", "Second use").requestOf("#TaskCreationForm button");

        assertThat(visitor.send(first).send(second).notice()).contains("already sent");
        assertThat(app.count("task WHERE title = 'Second use'")).isZero();

        visitor.submit();
        assertThat(app.count("task WHERE title = 'Second use'")).isOne();
    }

    @Test
    void anEditThatCrossesAnotherShowsBothAndKeepsTheTypedOne() {
        String task = "/tasks/" + api.task("Original", null);
        visitor.open(task + "/edit").type("title", "Mine");
        api.patch(task, "version", 0, "title", "Theirs").expect(200);

        visitor.submit();

        assertThat(visitor.status()).isEqualTo(409);
        assertThat(visitor.text("#SavedMeanwhile")).contains("Theirs");
        assertThat(visitor.value("title")).isEqualTo("Mine");
        assertThat(visitor.submit().text("h1")).isEqualTo("Mine");
    }

    @Test
    void anEditThatWasHeldUpByAnotherMistakeStillKeepsTheOtherVersion() {
        String task = "/tasks/" + api.task("Original", null);
        visitor.open(task + "/edit");
        api.patch(task, "version", 0, "description", "Theirs").expect(200);

        visitor.losingCookie("crewbook-session")
                .submit()
                .type("email", App.ADMIN_EMAIL)
                .type("password", App.PASSWORD)
                .submit()
                .submit();

        assertThat(visitor.text("#Description")).isEqualTo("Theirs");
        assertThat(api.get(task).text("/description")).isEqualTo("Theirs");
    }

    @Test
    void whatWasTypedIntoATaskThatIsGoneIsHandedBack() {
        String task = "/tasks/" + api.task("Doomed", null);
        visitor.open(task + "/edit").type("description", "An hour's work");
        api.delete(task).expect(204);

        assertThat(visitor.submit().text("#Typed")).contains("An hour's work");
    }

    @Test
    void deletingAsksFirst() {
        String task = "/tasks/" + api.task("Doomed", api.person("Mina"));

        assertThat(visitor.open(task).follow("Delete").text("#DeletionForm")).contains("Doomed", "Mina");
        api.get(task).expect(200);

        visitor.submit();
        api.get(task).expect(404);
    }

    private List<String> titles(String condition) {
        return app.jdbc()
                .sql("SELECT title FROM task WHERE deleted_at IS NULL AND " + condition + " ORDER BY id DESC LIMIT 50")
                .query(String.class)
                .list();
    }

    private static void assertRefusedAtTheMenu(Visitor page) {
        assertThat(page.errorAt("assigneeId")).startsWith("Mina already has 3 active tasks.");
        assertThat(page.attributes("main [autofocus]", "name")).containsExactly("assigneeId");
    }
}
