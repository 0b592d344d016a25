package org.crewbook.tasks.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.shared.Role;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Visitor;
import org.htmlunit.WebRequest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** An action applies to what its page showed, can be undone, and loses nobody's work or reward. */
class TaskSafeguardsTest {

    private final App app = App.shared();
    private final Api api = app.admin();
    private final App.Login mina = app.login(Role.MEMBER);
    private final App.Login other = app.login(Role.MEMBER);
    private final Visitor visitor = app.visitorAs(other.email());

    @AfterEach
    void closeBrowser() {
        visitor.close();
        app.assertQueuesSound();
    }

    @Test
    void assigningOnAStalePageOrListTakesNothingFromWhoeverHasJustClaimedIt() {
        String id = api.task("Wanted", null);
        WebRequest assign =
                visitor.open("/tasks/" + id).choose("assigneeId", other.id()).requestOf("#Assign");
        WebRequest share = visitor.requestOf("#Share");
        WebRequest bulk = visitor.open("/tasks?select=on&q=%23" + id)
                .tickBox(".pick")
                .choose("assigneeId", other.id())
                .requestOf("[value=ASSIGN]");
        mina.api().post("/tasks/" + id + "/claim").expect(200);

        for (WebRequest stale : List.of(assign, share, bulk)) {
            assertThat(visitor.send(stale).notice()).isEqualTo("Someone else already has this task.");
        }
        api.put("/tasks/" + id + "/assignee", "personId", other.id(), "expectedHolderId", null)
                .expect(422, "TASK.ALREADY_TAKEN");
        assertThat(visitor.open("/tasks/" + id)
                        .choose("assigneeId", other.id())
                        .click("#Assign")
                        .notice())
                .contains("is assigned to");
        assertThat(visitor.click("#Undo").text("#Assignee"))
                .contains(api.get("/people/" + mina.id()).text("/name"));
        assertThat(api.get("/tasks/" + id).text("/assignee/id")).isEqualTo(mina.id());
    }

    @Test
    void undoingACompletionPutsThePromotedTaskBackAtTheFrontOfTheQueue() {
        List<String> ids = Stream.of("A", "B", "C", "D", "E")
                .map(title -> api.queued(title, other.id()))
                .toList();
        assertThat(visitor.open("/tasks?q=%23" + api.task("Free", null)).text(".claim"))
                .isEqualTo("Queue for me");

        visitor.open("/tasks/" + ids.get(0)).click("#Complete").click("#Undo");

        assertThat(api.titles("assignee=" + other.id() + "&state=OPEN")).containsExactlyInAnyOrder("A", "B", "C");
        assertThat(api.titles("holder=" + other.id() + "&sort=QUEUE")).endsWith("D", "E");
    }

    @Test
    void undoingAnAssignmentDoesNotTakeATaskFromWhoeverHasFinishedItSince() {
        String task = "/tasks/" + api.task("Quick", null);
        visitor.open(task + "?everyone").choose("assigneeId", mina.id()).click("#Assign");
        mina.api().post(task + "/complete").expect(200);

        assertThat(visitor.click("#Undo").notice()).startsWith("Only an open task");
        assertThat(api.get(task).text("/assignee/id")).isEqualTo(mina.id());
    }

    @Test
    void aClaimCanBeUndone() {
        String task = "/tasks/" + api.task("Oops", null);

        visitor.open(task).click("#Claim").click("#Undo");

        assertThat(api.get(task).text("/assignee")).isNull();
    }

    @Test
    void aFinishedTaskWithAnUnpaidRewardIsForItsDoerItsFunderOrATreasurer() {
        String id = rewarded(mina.id());
        String task = "/tasks/" + id;
        mina.api().post(task + "/complete").expect(200);

        for (Answer attempt : List.of(
                other.api().delete(task),
                other.api().post(task + "/reopen?unassigned=true"),
                other.api().post(task + "/reopen"),
                other.api().put(task + "/assignee", "personId", null),
                other.api().patch(task, "version", api.get(task).version(), "assigneeId", null),
                other.api().post("/tasks/bulk", "ids", List.of(Long.valueOf(id)), "action", "DELETE"))) {
            attempt.expect(403, "TASK.REWARD_UNPAID");
        }
        assertThat(visitor.open(task).sees("#Reopen")).isFalse();
        assertThat(visitor.post(
                                task,
                                "do",
                                "undo-complete",
                                "version",
                                "" + api.get(task).version(),
                                "holderId",
                                other.id())
                        .notice())
                .contains("reward is not yet paid");
        mina.api().post(task + "/reopen").expect(200);
    }

    @Test
    void aReviewTaskIsForTreasurers() {
        String unit = app.newUnit(0);
        api.put("/transfer-rules/" + unit, "reviewAbove", "1").expect(200);
        String reference = mina.api()
                .transfer(api.account("Own", mina.id(), "9", unit), api.account("Fund", null, "0", unit), "5", unit)
                .expect(202)
                .text("/reference");
        String task = "/tasks/" + api.get("/tasks?q=" + reference).text("/items/0/id");

        other.api().delete(task).expect(403, "TASK.FOR_TREASURERS");
        other.api().post(task + "/complete").expect(403, "TASK.FOR_TREASURERS");
        api.delete(task).expect(204);
    }

    @Test
    void completingAnUnclaimedTaskWithARewardAsksWhoDidIt() {
        String id = rewarded(null);
        assertThat(visitor.open("/tasks?select=on&q=%23" + id)
                        .tickBox(".pick")
                        .click("[value=COMPLETE]")
                        .notice())
                .contains("say who did it");

        visitor.open("/tasks/" + id).click("#Complete");
        assertThat(api.get("/tasks/" + id).text("/state")).isEqualTo("OPEN");
        visitor.choose("doerId", mina.id()).submit();

        assertThat(api.post("/tasks/" + id + "/reward/approve").expect(200).text("/assignee/id"))
                .isEqualTo(mina.id());
        assertThat(mina.api().get("/accounts").each("/name")).containsExactly("Personal account");
    }

    @Test
    void theRewardSummaryRefusesMoreThanTheAccountHas() {
        String own = api.account("Own", other.id(), "5");

        visitor.open("/tasks/" + api.task("Dear", null) + "/reward")
                .choose("fromAccountId", own)
                .type("amount", "6")
                .submit();

        assertThat(visitor.status()).isEqualTo(422);
        assertThat(visitor.sees("#Confirm")).isFalse();
    }

    @Test
    void choosingAnAssigneeUnderMyWorkShowsTheirTasks() {
        api.task("Hers", mina.id());

        assertThat(visitor.open("/tasks?holder=me&state=OPEN&assignee=" + mina.id())
                        .texts(".list-group-item-heading"))
                .containsExactly("Hers");
    }

    @Test
    void namesakesAreNumberedForAsLongAsThereAreSeveralAndAnUnclearMentionIsReported() {
        String first = "Jo" + UUID.randomUUID().toString().substring(0, 8);
        String name = first + " Lee";
        String elder = api.person(name);
        String younger = api.person(name);
        api.account("Savings", younger, "0");
        api.account("Own", other.id(), "1");

        assertThat(visitor.open("/tasks/new").lookFor("assigneeId", name).texts("#AssignedPersonCombobox option"))
                .anyMatch(text -> text.startsWith(name + " (1)"))
                .anyMatch(text -> text.startsWith(name + " (2)"));
        assertThat(visitor.open("/transfers/new").lookFor("toId", name).texts("[name=toId] option"))
                .anyMatch(text -> text.startsWith(name + " (2) · Savings"));
        assertThat(visitor.open("/tasks/" + api.task("Talk", null))
                        .type("text", "@" + first + "?")
                        .click("#CommentForm button")
                        .notice())
                .contains("fits several people", name + " (1)", name + " (2)");

        api.delete("/people/" + elder).expect(204);
        assertThat(api.get("/people/" + younger).text("/namesake")).isNull();
    }

    private String rewarded(String assignee) {
        Map<String, Object> reward = Map.of("amount", Api.usd("5"), "fromAccountId", api.account("Fund", null, "5"));
        return api.post("/tasks", "title", "Paint", "assigneeId", assignee, "reward", reward)
                .expect(201)
                .id();
    }
}
