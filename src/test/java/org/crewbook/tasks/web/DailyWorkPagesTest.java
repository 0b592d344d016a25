package org.crewbook.tasks.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.shared.Role;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The board, bulk actions, schedules and a task's details, with JavaScript off. */
class DailyWorkPagesTest {

    private final App app = App.shared();
    private final Api api = app.admin();
    private final String tag = UUID.randomUUID().toString().substring(0, 8);
    private final App.Login mina = app.login(Role.MEMBER, "Mina " + tag);
    private final Visitor visitor = app.visitorAs(mina.email());

    @AfterEach
    void closeBrowser() {
        visitor.close();
    }

    @Test
    void theBoardIsWorkedWithButtons() {
        Stream.of("A", "B", "C", "First").forEach(title -> api.queued(title, mina.id()));
        api.post("/tasks", "title", "Claimed " + tag, "priority", "URGENT").expect(201);

        visitor.open("/board").click("#Unassigned .claim");
        assertThat(visitor.texts("#MyColumn .cards-queue .row-title")).containsExactly("First", "Claimed " + tag);

        visitor.click("#MyColumn [id^=Earlier]").click("#MyColumn .tick");
        assertThat(visitor.path()).isEqualTo("/board");
        assertThat(visitor.notice()).endsWith("Next from the queue: “Claimed " + tag + "”.");
        assertThat(visitor.texts("#MyColumn .cards-queue .row-title")).containsExactly("First");
    }

    @Test
    void neitherAStaleDragNorAStaleEditUndoesSomeonesClaim() {
        String task = "/tasks/" + api.task("Wanted", null);
        visitor.open(task + "/edit").type("title", "Renamed");
        App.Login quicker = app.login(Role.MEMBER);
        quicker.api().post(task + "/claim").expect(200);

        assertThat(visitor.submit().text("h1")).isEqualTo("Renamed");
        assertThat(visitor.post(task, "do", "drop", "from", "", "assigneeId", mina.id())
                        .notice())
                .isEqualTo("Someone else already has this task.");

        assertThat(api.get(task).text("/assignee/id")).isEqualTo(quicker.id());
    }

    @Test
    void theBoardPagesAndFindsPeopleAndAlwaysHasMyColumn() {
        IntStream.range(10, 23).forEach(number -> api.person("Émile " + tag + " " + number));

        visitor.open("/board?name=emile+" + tag);
        assertThat(visitor.texts(".board-others .person-name")).hasSize(11);

        assertThat(visitor.follow("Next page").texts(".person-name"))
                .containsExactly("Mina " + tag, "Émile " + tag + " 21", "Émile " + tag + " 22");
    }

    @Test
    void theCountShownIsTheCountEnforcedWhateverTheFilter() {
        api.task("One", mina.id());
        api.post("/tasks", "title", "Two", "assigneeId", mina.id(), "labels", List.of(tag), "due", "2020-01-02");

        visitor.open("/tasks?label=" + tag);

        assertThat(visitor.attributes("#TaskList .slots", "aria-label")).containsExactly("2 of 3");
        assertThat(visitor.text("#TaskList .tag-danger")).isEqualTo("Overdue: Jan 2, 2020");
    }

    @Test
    void aRefusedBulkAssignmentKeepsTheTicksAndDeletingAsksFirst() {
        IntStream.range(0, 4).forEach(number -> api.post("/tasks", "title", "Bulk", "project", tag));
        visitor.open("/tasks?project=" + tag).follow("Select several");
        IntStream.rangeClosed(1, 4).forEach(row -> visitor.tickBox("#TaskList li:nth-child(" + row + ") input"));

        assertThat(visitor.click("[value=ASSIGN]").errorAt("assigneeId")).isEqualTo("Assignee is required.");
        visitor.choose("assigneeId", mina.id()).click("[value=ASSIGN]");
        assertThat(visitor.errorAt("assigneeId")).contains("room for only 3 tasks, not 4");

        assertThat(visitor.click("[value=DELETE]").text("h1")).isEqualTo("Delete 4 tasks?");
        assertThat(visitor.submit().notice()).isEqualTo("4 tasks were deleted.");
        assertThat(visitor.path()).isEqualTo("/tasks?project=" + tag);
    }

    @Test
    void aTaskGetsStepsFilesAndCommentsThatStayText() {
        visitor.open("/tasks/" + api.task("Detailed", null));

        visitor.type("step", "<i>First</i>").click("#StepForm button").click("#Checklist .tick");
        visitor.pickFile("<script>.html", "hello".getBytes(UTF_8)).click("#FileForm button");
        visitor.type("text", "**Done** <script>alert(1)</script>").click("#CommentForm button");

        assertThat(visitor.text("#Checklist .task-done bdi")).isEqualTo("<i>First</i>");
        assertThat(visitor.text("#Files .row-title")).isEqualTo("<script>.html");
        assertThat(visitor.text(".comment strong")).isEqualTo("Done");
        assertThat(visitor.sees("main script")).isFalse();
        assertThat(visitor.text("#History")).contains("Step done: <i>First</i>", "by Mina");
        assertThat(visitor.click(".comment .removal button").sees(".comment")).isFalse();
    }

    @Test
    void anImpossibleDateOrAnOverlongCommentComesBackWithEverythingTyped() {
        visitor.open("/tasks/new").post("/tasks/new", "title", "Kept", "due", "2027-02-30", "labels", "a, b");
        assertThat(visitor.errorAt("due")).startsWith("Due date must be a date that exists");
        assertThat(visitor.value("labels")).isEqualTo("a, b");

        visitor.open("/tasks/" + api.task("Detailed", null))
                .type("text", "x".repeat(16_385))
                .click("#CommentForm button");
        assertThat(visitor.errorAt("text")).contains("at most 16,384");
        assertThat(visitor.value("text")).hasSize(16_385);
    }

    @Test
    void aScheduleIsBuiltPersonByPersonAndMakesTodaysTaskAtOnce() {
        String sam = api.person("Sam " + tag);
        visitor.open("/schedules/new").type("title", "00 Sweep " + tag);

        visitor.choose("nextId", sam)
                .click("#AddTurn")
                .choose("nextId", mina.id())
                .click("#AddTurn")
                .click("#Rotation button")
                .choose("nextId", sam)
                .click("#Save");

        assertThat(visitor.texts("#ScheduleList li"))
                .anyMatch(row -> row.contains("Every week on") && row.contains("Mina " + tag + "Sam " + tag));
        assertThat(visitor.open("/tasks").follow("My work").texts("#TaskList .list-group-item-heading"))
                .containsExactly("00 Sweep " + tag);
        assertThat(visitor.open("/notifications")
                        .click("#NotificationList button")
                        .text("h1"))
                .isEqualTo("00 Sweep " + tag);
        assertThat(visitor.element("#Bell").getAttribute("aria-label")).isEqualTo("Notifications");
    }
}
