package org.crewbook.shifts.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.crewbook.books.Club;
import org.crewbook.people.FeedLinks;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Race;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ShiftsApiTest {

    @ParameterizedTest
    @EnumSource(Database.class)
    void theRulesHoldUnderRacesAndTheListMovesUpWhenSomeoneGoes(Database database) {
        try (Club club = new Club(database)) {
            Api api = club.api;
            List<String> people = IntStream.range(0, 8)
                    .mapToObj(number -> api.person("Runner " + number))
                    .toList();
            String shift = shift(api, "05T10:00", "05T14:00", 3);
            List<String> clashing = IntStream.range(0, 6)
                    .mapToObj(hour -> shift(api, "06T0" + hour + ":00", "06T10:00", 5))
                    .toList();

            assertThat(Race.statuses(
                            Race.of(8, runner -> api.post(shift + "/sign-ups", "personId", people.get(runner)))))
                    .isEqualTo(Map.of(201, 3L, 422, 5L));
            assertThat(Race.statuses(Race.of(
                            6, runner -> api.post(clashing.get(runner) + "/sign-ups", "personId", people.get(0)))))
                    .isEqualTo(Map.of(201, 1L, 422, 5L));
            club.mina.api().post(shift + "/sign-ups").expect(422, "SHIFT.FULL");
            assertThat(club.mina
                            .api()
                            .post(shift + "/sign-ups", "wait", true)
                            .expect(201)
                            .text("/waiting/0/name"))
                    .isEqualTo("Mina");
            club.mina.api().post(shift + "/sign-ups", "personId", people.get(0)).expect(403);
            api.post("/people/" + api.get(shift).text("/people/0/id") + "/deactivate")
                    .expect(200);

            assertThat(api.get(shift).text("/people/2/name")).isEqualTo("Mina");
            assertThat(newsOf(club.mina))
                    .containsExactly("A place came free, and it is yours: Desk · Sat Apr 5, 10:00 AM–2:00 PM");
            api.delete("/people/" + api.get(shift).text("/people/0/id")).expect(204);
            String mina = "/people/" + club.mina.id();
            api.patch(mina, "version", api.get(mina).version(), "leftOn", "2031-04-05")
                    .expect(200);
            club.app.runJobs();
            assertThat(api.get(shift).json().get("people")).hasSize(1);
        }
    }

    @Test
    void aLeadCoordinatesOnlyTheirGroupsEventsAndLeavingAGroupCostsItsShifts() {
        try (Club club = new Club(Database.H2)) {
            App.Login lead = club.app.login(Role.MEMBER, "Lead");
            String group = club.api.post("/groups", "name", "Laser").id();
            club.api
                    .put("/groups/" + group + "/members/" + lead.id(), "role", "LEAD")
                    .expect(200);
            Map<String, Object> laser = Map.of(
                    "title", "Laser", "start", at("05T10:00"), "end", at("05T12:00"), "places", 1, "groupId", group);
            club.mina.api().post("/events", "name", "Fair", "groupId", group).expect(403);
            String event = lead.api()
                    .post("/events", "name", "Fair", "groupId", group, "shifts", List.of(laser))
                    .expect(201)
                    .id();
            String shift =
                    "/shifts/" + lead.api().get("/shifts?eventId=" + event).text("/items/0/id");

            lead.api()
                    .post(shift(club.api, "07T10:00", "07T12:00", 1) + "/sign-ups", "personId", club.mina.id())
                    .expect(403);
            lead.api().post(shift + "/sign-ups", "personId", club.mina.id()).expect(422, "SHIFT.NOT_QUALIFIED");
            lead.api().put("/groups/" + group + "/members/" + club.mina.id()).expect(200);
            lead.api().post(shift + "/sign-ups", "personId", club.mina.id()).expect(201);
            club.api.delete("/groups/" + group).expect(422, "SHIFT.NEEDS_GROUP");
            lead.api().delete("/groups/" + group + "/members/" + club.mina.id()).expect(204);

            assertThat(lead.api().get(shift).json().get("people")).isEmpty();
            assertThat(newsOf(club.mina).get(0)).startsWith("Lead took you off a shift: Laser");
            lead.api().post(shift + "/sign-ups").expect(201);
            club.app.travelTo("2031-04-06T00:00:00Z");
            lead.api()
                    .post(shift + "/sign-ups/" + lead.id() + "/attend", "hours", "99")
                    .expect(200);
            assertThat(lead.api().get("/hours/" + lead.id()).text("/worked"))
                    .as("a lead's own hours wait")
                    .isEqualTo("0");
        }
    }

    @Test
    void aSeriesChangesTogetherTellsEachPersonOnceRemindsOnceAndIsInTheFeed() {
        try (Club club = new Club(Database.H2)) {
            Api api = club.api;
            api.post(
                            "/shifts",
                            "title",
                            "Desk",
                            "start",
                            at("03T18:00"),
                            "end",
                            at("03T20:00"),
                            "places",
                            2,
                            "repeat",
                            Map.of("every", "WEEK", "lastDay", "2031-04-30"))
                    .expect(201);
            List<String> series = api.get("/shifts").each("/id");
            series.forEach(
                    id -> club.mina.api().post("/shifts/" + id + "/sign-ups").expect(201));

            api.patch(
                            "/shifts/" + series.get(1),
                            "version",
                            0,
                            "start",
                            at("11T17:00"),
                            "end",
                            at("11T20:00"),
                            "following",
                            true)
                    .expect(200);
            api.post("/shifts/" + series.get(3) + "/cancel").expect(200);
            club.app.travelTo("2031-04-02T19:00:00Z");
            club.app.runJobs();

            assertThat(api.get("/shifts").each("/start"))
                    .containsExactly(at("03T18:00"), at("11T17:00"), at("18T17:00"), at("25T17:00"));
            assertThat(newsOf(club.mina))
                    .hasSize(3)
                    .anyMatch(text -> text.startsWith("Your shift is coming up"))
                    .anyMatch(text -> text.contains("changed") && text.contains("2 more"));
            assertThat(club.mina.api().get("/home").json().get("shifts")).hasSize(3);
            String secret =
                    club.app.bean(FeedLinks.class).renew(new Actor(PersonId.of(club.mina.id()), "Mina", Role.MEMBER));
            assertThat(api.outside("GET", "/calendar/" + secret + ".ics", null).body())
                    .contains("DTSTART:20310411T170000Z")
                    .doesNotContain("20310425");
        }
    }

    @ParameterizedTest
    @EnumSource(Database.class)
    void hoursCountOnceArePaidOnceAndWhatIsMissingIsChargedOnce(Database database) {
        try (Club club = new Club(database).open()) {
            Api api = club.api;
            String mina = club.mina.id();
            String duty = monthlyDutyOf(api, mina);
            String shift = shift(api, "01T06:00", "01T08:30", 1);
            String attend = shift + "/sign-ups/" + mina + "/attend";
            api.post(attend).expect(422, "SHIFT.NOT_SIGNED_UP");
            api.post(shift + "/sign-ups", "personId", mina).expect(201);

            club.mina.api().post(attend).expect(403);
            assertThat(Race.statuses(Race.of(4, runner -> api.post(attend)))).isEqualTo(Map.of(200, 4L));
            String logged = "/work-entries/"
                    + club.mina
                            .api()
                            .post("/work-entries", "date", "2031-04-01", "hours", "0.5", "text", "Bins")
                            .expect(201)
                            .id();
            assertThat(api.get("/hours/" + mina).text("/worked")).isEqualTo("2.5");
            club.mina.api().post(logged + "/approve").expect(403);
            api.post(logged + "/approve").expect(200);
            assertThat(club.mina
                            .api()
                            .get("/hours/" + mina + "?from=2031-04-01&to=2031-04-01")
                            .text("/worked"))
                    .isEqualTo("3");

            String points = club.app.newUnit(0);
            Object[] payment = {
                "from",
                "2031-01-01",
                "to",
                "2031-12-31",
                "fundId",
                api.account("Points", null, "100", points),
                "rate",
                Api.money("10", points)
            };
            assertThat(Race.statuses(Race.of(3, runner -> api.post("/hour-payments", payment))))
                    .isEqualTo(Map.of(201, 1L, 422, 2L));
            api.post(attend, "hours", "2").expect(422, "HOURS.ALREADY_PAID");
            api.post("/transfers/" + api.get(logged).text("/transferId") + "/reverse")
                    .expect(200);
            assertThat(api.post("/hour-payments/preview", payment).text("/total/value"))
                    .isEqualTo("30");

            Object[] charge = {"on", "2031-04-15", "fundId", club.fund, "rate", Api.usd("12.50")};
            api.post(duty + "/charges", charge).expect(422, "DUTY.PERIOD_NOT_OVER");
            club.app.travelTo("2031-05-01T10:00:00Z");
            assertThat(Race.statuses(Race.of(3, runner -> api.post(duty + "/charges", charge))))
                    .isEqualTo(Map.of(201, 1L, 422, 2L));
            assertThat(api.get("/charges").each("/outstanding/value")).containsExactly("12.50");
        }
    }

    @Test
    void rotationsAndFairSharingPassOverWhoeverIsAway() {
        try (Club club = new Club(Database.H2)) {
            Api api = club.api;
            String omar = api.person("Omar");
            for (String person : api.get("/people").each("/id")) {
                if (!person.equals(omar)) {
                    api.post("/people/" + person + "/absences", "start", "2031-04-01", "end", "2031-04-03")
                            .expect(201);
                }
            }

            Answer schedule = api.post(
                            "/schedules",
                            "title",
                            "Bins",
                            "recurrence",
                            Map.of("every", "DAY", "start", "2031-04-01"),
                            "rotation",
                            List.of(club.mina.id(), omar))
                    .expect(201);
            api.post("/tasks/" + api.task("Sweep", null) + "/share").expect(200);

            assertThat(api.titles("assignee=" + omar)).containsExactlyInAnyOrder("Bins", "Sweep");
            assertThat(schedule.json()
                            .get("turns")
                            .valueStream()
                            .limit(3)
                            .map(turn -> turn.get("personId").asString()))
                    .containsExactly(omar, omar, club.mina.id());
            try (Visitor visitor = club.app.visitorAs(club.mina.email())) {
                assertThat(visitor.open("/tasks/new").texts("select[name=assigneeId] option"))
                        .anyMatch(label -> label.matches("Mina.*away Apr 1 – Apr 3"));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "start, tomorrow, FIELD.NOT_AN_INSTANT",
        "start, +99999-01-01T00:00:00Z, FIELD.NOT_AN_INSTANT",
        "end, 2031-04-05T10:00:00Z, SHIFT.LENGTH",
        "end, 2031-05-05T10:00:00Z, SHIFT.LENGTH",
        "title, '', FIELD.REQUIRED",
        "eventId, 00000000-0000-0000-0000-000000000000, FIELD.INVALID",
        "groupId, 00000000-0000-0000-0000-000000000000, GROUP.NOT_FOUND"
    })
    void badInputIsRefusedByName(String field, String value, String code) {
        App.shared()
                .admin()
                .post(
                        "/shifts",
                        "title",
                        "Desk",
                        "start",
                        at("05T10:00"),
                        "end",
                        at("05T12:00"),
                        "places",
                        1,
                        field,
                        value)
                .expect(422, code, field);
    }

    private static List<String> newsOf(App.Login person) {
        return person.api().get("/notifications").each("/text").stream()
                .map(text -> text.replace('\u202f', ' '))
                .toList();
    }

    private static String shift(Api api, String start, String end, int places) {
        return "/shifts/"
                + api.post("/shifts", "title", "Desk", "start", at(start), "end", at(end), "places", places)
                        .expect(201)
                        .id();
    }

    private static String at(String dayAndTime) {
        return "2031-04-" + dayAndTime + ":00Z";
    }

    private static String monthlyDutyOf(Api api, String person) {
        api.patch("/people/" + person, "version", api.get("/people/" + person).version(), "joinedOn", "2030-01-01")
                .expect(200);
        String group = api.post("/groups", "name", "Shop").id();
        api.put("/groups/" + group + "/members/" + person).expect(200);
        Object[] terms = {"name", "Shop", "groupId", group, "hours", "4", "every", "MONTH", "start", "2031-04-01"};
        return "/duties/" + api.post("/duties", terms).expect(201).id();
    }
}
