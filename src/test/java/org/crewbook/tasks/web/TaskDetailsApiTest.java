package org.crewbook.tasks.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.List;
import java.util.UUID;
import net.fortuna.ical4j.data.CalendarBuilder;
import net.fortuna.ical4j.model.component.VEvent;
import org.crewbook.shared.Role;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Database.class)
class TaskDetailsApiTest {

    private static final int LIMIT = 25 * 1024 * 1024;

    private final App app;
    private final Api api;
    private final String task;

    TaskDetailsApiTest(Database database) {
        app = App.on(database);
        api = app.admin();
        task = "/tasks/" + api.task("Detailed", null);
    }

    @Test
    void theHistorySaysWhoChangedWhat() {
        App.Login mina = app.login(Role.MEMBER, "Mina");
        mina.api()
                .patch(task, "version", 0, "due", "2027-03-28", "priority", "HIGH", "title", "Detailed")
                .expect(200);
        api.put(
                        task + "/checklist/"
                                + api.post(task + "/checklist", "step", "First")
                                        .expect(201)
                                        .id(),
                        "done",
                        true)
                .expect(200);

        Answer history = api.get(task + "/history");

        assertThat(history.each("/kind")).containsExactly("STEP_DONE", "STEP_ADDED", "PRIORITY", "DUE", "CREATED");
        assertThat(List.of(history.text("/items/3/actor/name"), history.text("/items/3/detail")))
                .containsExactly("Mina", "2027-03-28");
        assertThat(api.get(task + "/checklist").each("/done")).containsExactly("true");
    }

    @Test
    void aMentionIsToldOnceAndOnlyItsAuthorOrAnAdminRemovesAComment() {
        String name = "Zed " + UUID.randomUUID().toString().substring(0, 8);
        App.Login zed = app.login(Role.MEMBER, name);

        api.patch(task, "version", 0, "description", "Ask @" + name).expect(200);
        api.patch(task, "version", 1, "description", "Ask @" + name + " soon").expect(200);
        String comment = api.post(task + "/comments", "text", "@" + name + " @" + name)
                .expect(201)
                .id();

        assertThat(zed.api().get("/notifications").each("/kind")).containsExactly("MENTIONED", "MENTIONED");
        zed.api().delete(task + "/comments/" + comment).expect(403);
        api.delete(task + "/comments/"
                        + zed.api().post(task + "/comments", "text", "Mine").id())
                .expect(204);
    }

    @Test
    void aFileComesBackWholeAndInert() {
        String content = "<script>alert(1)</script>" + "0123456789".repeat(60_000);
        Answer file =
                api.upload(task + "/attachments", "../<b>ünï;.html", content).expect(201);

        Answer download = api.get(task + "/attachments/" + file.id()).expect(200);

        assertThat(file.text("/name")).isEqualTo("<b>ünï;.html");
        assertThat(download.body()).isEqualTo(content);
        assertThat(download.header("Content-Type")).startsWith("application/octet-stream");
        assertThat(download.header("Content-Disposition")).startsWith("attachment;");
        assertThat(download.header("X-Content-Type-Options")).isEqualTo("nosniff");
        app.login(Role.MEMBER).api().delete(task + "/attachments/" + file.id()).expect(403);
        api.delete(task).expect(204);
        api.get(task + "/attachments/" + file.id()).expect(404);
    }

    @Test
    void aFileMayBe25MegabytesAndNoMore() {
        api.upload(task + "/attachments", "fits.bin", "x".repeat(LIMIT)).expect(201);
        api.upload(task + "/attachments", "over.bin", "x".repeat(LIMIT + 1)).expect(413, "FILE.TOO_LARGE", "file");
        api.upload(task + "/attachments", "far-over.bin", "x".repeat(LIMIT * 5 / 2))
                .expect(413, "REQUEST.TOO_LARGE");

        assertThat(api.get(task + "/attachments").each("/name")).containsExactly("fits.bin");
    }

    @Test
    void theCalendarFeedHoldsOnlyOnesOwnDueTasksUntilItIsRevoked() throws Exception {
        App.Login mina = app.login(Role.MEMBER);
        String title = "Oil, wipe; \\ 定例会議".repeat(6);
        api.post("/tasks", "title", title, "assigneeId", mina.id(), "due", "2027-03-28")
                .expect(201);
        api.task("Undated", mina.id());
        api.patch(task, "version", 0, "due", "2027-03-28").expect(200);
        String feed = mina.api()
                .post("/me/calendar")
                .expect(201)
                .text("/url")
                .substring(app.url().length());

        String text = app.anonymous().outside("GET", feed, null).expect(200).body();

        List<VEvent> events =
                new CalendarBuilder().build(new StringReader(text)).getComponents("VEVENT");
        assertThat(events).extracting(event -> event.getSummary().getValue()).containsExactly(title);
        assertThat(text).contains("DTSTART;VALUE=DATE:20270328");
        app.anonymous().withToken(feed.replaceAll(".*/|\\.ics", "")).get("/me").expect(401);
        mina.api().delete("/me/calendar").expect(204);
        app.anonymous().outside("GET", feed, null).expect(404);
    }
}
