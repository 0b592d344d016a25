package org.crewbook.tasks.application;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.awaitility.Awaitility;
import org.crewbook.platform.jobs.Job;
import org.crewbook.shared.Role;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Race;
import org.crewbook.testing.TestClock;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/** What the app does as time passes. */
class ByTheClockTest {

    @ParameterizedTest
    @EnumSource
    void aScheduleMakesEachDateOnceInTheOrganisationsZoneAndRemindsOnce(Database database) {
        try (App app = App.empty(database)) {
            Api api = app.admin();
            api.patch("/settings", "version", 0, "timeZone", "Europe/Berlin").expect(200);
            app.travelTo("2031-01-20T12:00:00Z");
            App.Login mina = app.login(Role.MEMBER);
            Answer schedule = api.post(
                            "/schedules",
                            "title",
                            "Count the till",
                            "rotation",
                            List.of(mina.id()),
                            "recurrence",
                            Map.of("every", "MONTH", "start", "2031-01-31"))
                    .expect(201);
            assertThat(schedule.json().get("upcoming").valueStream().map(JsonNode::asString))
                    .hasSize(12)
                    .startsWith("2031-01-31", "2031-02-28", "2031-03-31");

            app.travelTo("2031-01-30T22:50:00Z");
            assertThat(api.titles("")).isEmpty();

            // Midnight in Berlin, on the night after the clocks went forward; February's was missed.
            app.bean(TestClock.class).set(Instant.parse("2031-03-30T22:00:00Z"));
            Race.of(4, instance -> {
                app.runJobs();
                return instance;
            });
            assertThat(api.get("/tasks?q=till").each("/due")).containsExactly("2031-03-31");
            api.patch("/schedules/" + schedule.id(), "version", schedule.version(), "paused", true)
                    .expect(200);

            api.post("/tasks", "title", "Soon", "assigneeId", mina.id(), "due", "2031-04-01")
                    .expect(201);
            app.runJobs();
            app.runJobs();
            assertThat(mina.api().get("/notifications").each("/kind"))
                    .containsExactly("DUE_TOMORROW", "ASSIGNED", "ASSIGNED");

            api.post("/tasks/" + api.get("/tasks").text("/items/0/id") + "/complete")
                    .expect(200);
            app.travelTo("2031-04-08T10:00:00Z");
            api.post("/tasks/" + api.get("/tasks").text("/items/1/id") + "/complete")
                    .expect(200);
            JsonNode insights = api.get("/insights").json();
            assertThat(insights.get("weeks").findValuesAsString("finished"))
                    .hasSize(12)
                    .endsWith("0", "1", "1");
            assertThat(insights.get("timeToFinish").findValuesAsString("finished"))
                    .containsExactly("1", "0", "0", "1", "0", "0");
        }
    }

    @Test
    void overFiveWeeksChoresRotateDuesAreRetriedDailyAndRemindersComeWeekly() {
        try (App app = App.empty(Database.H2)) {
            Api api = app.admin();
            LocalDate monday = LocalDate.of(2031, 3, 3);
            app.travelTo(monday.minusDays(1) + "T12:00:00Z");
            App.Login mina = app.login(Role.MEMBER, "Mina");
            String sam = api.person("Sam");
            String hers = api.account("Hers", mina.id(), "0");
            chargeMonthly(api, hers, monday);
            api.post(
                            "/schedules",
                            "title",
                            "Bins",
                            "keepOneOpen",
                            true,
                            "rotation",
                            List.of(sam),
                            "recurrence",
                            Map.of("every", "DAY", "start", monday.toString()))
                    .expect(201);
            String sweep = "/schedules/"
                    + api.post(
                                    "/schedules",
                                    "title",
                                    "Sweep",
                                    "rotation",
                                    List.of(mina.id(), sam),
                                    "recurrence",
                                    Map.of("every", "WEEK", "start", monday.toString()))
                            .id();
            try (Visitor admin = app.visitorAs(App.ADMIN_EMAIL)) {
                assertThat(admin.open("/schedules/new").element("#keepOneOpen").hasAttribute("checked"))
                        .isTrue();
                admin.open(sweep).type("start", monday.plusDays(2).toString()).click("#Save");
                assertThat(admin.open(sweep).texts("#Upcoming > div"))
                        .startsWith("Mar 5, 2031 Mina", "Mar 12, 2031 Sam");
            }

            for (int day = 0; day < 35; day++) {
                app.travelTo(monday.plusDays(day) + "T12:00:00Z");
                if (day == 16) {
                    api.post("/accounts/" + hers + "/deposits", "amount", Api.usd("25"))
                            .expect(201);
                }
            }

            Answer swept = api.get("/tasks?q=sweep&sort=OLDEST");
            assertThat(swept.each("/due"))
                    .containsExactly("2031-03-05", "2031-03-12", "2031-03-19", "2031-03-26", "2031-04-02");
            assertThat(swept.each("/assignee/name")).containsExactly("Mina", "Sam", "Mina", "Sam", "Mina");
            assertThat(api.titles("q=bins")).hasSize(1);
            assertThat(api.balance(hers)).isEqualTo("5.00");
            assertThat(mina.api().get("/notifications").each("/kind"))
                    .filteredOn("ARREARS"::equals)
                    .hasSize(3);
        }
    }

    private static void chargeMonthly(Api api, String payer, LocalDate start) {
        api.post(
                        "/plans",
                        "name",
                        "Dues",
                        "fromId",
                        payer,
                        "toId",
                        api.account("Fund", null, "0"),
                        "amount",
                        Api.usd("10"),
                        "recurrence",
                        Map.of("every", "MONTH", "start", start.toString()))
                .expect(201);
    }

    @ParameterizedTest
    @EnumSource
    void theSchedulerRunsEveryJobByItself(Database database) {
        App app = App.on(database);
        long jobs = app.context().getBeansOfType(Job.class).size();

        Awaitility.await()
                .atMost(Duration.ofMinutes(1))
                .until(() ->
                        app.count("scheduled_tasks WHERE last_success IS NOT NULL AND last_failure IS NULL") == jobs);
    }
}
