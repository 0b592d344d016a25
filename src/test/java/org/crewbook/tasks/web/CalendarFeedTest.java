package org.crewbook.tasks.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.net.URI;
import net.fortuna.ical4j.data.CalendarBuilder;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.tasks.application.query.DueCalendar;
import org.crewbook.testing.App;
import org.junit.jupiter.api.Test;

class CalendarFeedTest {

    @Test
    void theFeedIsValidWhenEmptyAndFoldsAtSeventyFiveOctets() throws Exception {
        App app = App.shared();
        App.Login mina = app.login(Role.MEMBER);
        String path = URI.create(
                        app.bean(DueCalendar.class).renewLink(new Actor(PersonId.of(mina.id()), "Mina", Role.MEMBER)))
                .getPath();
        String empty = app.anonymous().outside("GET", path, null).expect(200).body();
        assertThat(new CalendarBuilder()
                        .build(new StringReader(empty))
                        .validate()
                        .getEntries())
                .isEmpty();

        String title = "掃除😀".repeat(40);
        app.admin()
                .post("/tasks", "title", title, "assigneeId", mina.id(), "due", "2031-01-01")
                .expect(201);
        String feed = app.anonymous().outside("GET", path, null).body();

        assertThat(feed.lines()).allMatch(line -> line.getBytes(UTF_8).length <= 75);
        assertThat(feed.replace("\r\n ", "")).contains("SUMMARY:" + title + "\r\n");
    }
}
