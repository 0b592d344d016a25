package org.crewbook.shifts.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.crewbook.books.Club;
import org.crewbook.shared.Role;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.Test;

/** A coordinator's jobs from start to end, with JavaScript off. */
class ShiftPagesTest {

    @Test
    void anOpenDayFromItsLayoutToItsHoursBeingPaid() {
        try (Club club = new Club(Database.H2);
                Visitor admin = club.app.visitorAs(App.ADMIN_EMAIL);
                Visitor mina = club.app.visitorAs(club.mina.email());
                Visitor omar =
                        club.app.visitorAs(club.app.login(Role.MEMBER, "Omar").email())) {
            admin.open("/events/new")
                    .type("name", "Open day")
                    .type("date", "2031-04-01")
                    .type("noticeHours", "24");
            admin.type("title[1]", "Desk")
                    .type("startTime[1]", "10:01")
                    .type("endTime[1]", "11:31")
                    .click("button[value=more]")
                    .submit();
            assertThat(admin.text("#places-1-notes")).isEqualTo("People needed is required.");
            admin.type("places[1]", "1").submit();
            assertThat(admin.notice()).isEqualTo("1 shift is planned.");

            omar.open("/shifts");
            assertThat(mina.open("/shifts").click(".join").notice()).startsWith("You are signed up for “Desk”");
            assertThat(omar.click(".join").notice()).contains("has all the people it needs");
            assertThat(omar.click(".join").notice()).startsWith("You are on the waiting list");
            assertThat(mina.follow("Desk").sees("#Leave")).isFalse();
            mina.choose("takerId", "Omar").click("button[value=hand-over]");
            omar.open("/home").follow("You are asked to take over “Desk”").click("#Accept");
            assertThat(admin.follow("Roster").texts(".roster-names li")).containsExactly("Omar");

            club.app.travelTo("2031-04-01T12:32:00Z");
            try (Visitor later = club.app.visitorAs(App.ADMIN_EMAIL)) {
                later.open("/home").follow("1 shift has no hours confirmed").follow("Desk");
                String shift = later.path().replaceFirst("#.*", "");
                String attend = shift + "/sign-ups/" + club.api.get(shift).text("/people/0/id") + "/attend";
                club.api.post(attend, "hours", "1").expect(200);
                assertThat(later.click("#AttendanceForm button").text("#hours-1-notes"))
                        .contains("Someone else changed this");
                later.click("#AttendanceForm button");
                assertThat(later.text("#People .tag")).isEqualTo("1.5 h");
                club.api
                        .post("/accounts/" + club.fund + "/deposits", "amount", Api.usd("100"))
                        .expect(201);
                later.open("/hours/pay").type("rate", "4").submit();
                assertThat(later.text("#Lines li")).contains("Omar", "$6.00");
                assertThat(later.click("#Confirm").notice()).startsWith("1 transfer was made, for $6.00");
            }
        }
    }

    @Test
    void aWeeklyShiftIsPlannedChangedAndCancelledFromOneOnwards() {
        try (Club club = new Club(Database.H2);
                Visitor admin = club.app.visitorAs(App.ADMIN_EMAIL)) {
            admin.open("/shifts/new")
                    .type("title", "Night")
                    .type("date", "2031-04-04")
                    .type("startTime", "11:00")
                    .type("endTime", "02:00")
                    .choose("every", "WEEK")
                    .submit();
            assertThat(admin.errorAt("lastDay")).contains("required");
            assertThat(admin.type("lastDay", "2031-04-25").submit().notice()).isEqualTo("4 shifts are planned.");

            admin.follow("Later")
                    .follow("Night")
                    .follow("Edit")
                    .type("places", "3")
                    .click("#SaveFollowing");
            admin.open("/shifts?on=2031-04-18").follow("Night").click("#CancelFollowing");

            assertThat(club.api.get("/shifts").each("/places")).containsExactly("1", "3", "3", "3");
            assertThat(admin.open("/shifts?view=MONTH").texts("#Calendar strong"))
                    .containsExactly("1 missing", "3 missing");
        }
    }

    @Test
    void aDutyFromItsSetUpToItsCharges() {
        try (Club club = new Club(Database.H2);
                Visitor admin = club.app.visitorAs(App.ADMIN_EMAIL);
                Visitor mina = club.app.visitorAs(club.mina.email())) {
            String person = "/people/" + club.mina.id();
            club.api
                    .patch(person, "version", club.api.get(person).version(), "joinedOn", "2030-01-01")
                    .expect(200);
            String duty = admin.open("/duties/new")
                    .type("name", "Shop")
                    .type("hours", "4")
                    .type("start", "2031-03-01")
                    .submit()
                    .path();
            admin.follow("Earlier").choose("personId", "Admin").click("#ExemptionForm button");

            mina.open("/hours").type("text", "Shelves").type("hours", "3").submit();
            admin.open("/hours/approvals").click("#Logged button[value=true]");
            assertThat(mina.open("/home").text(".duty-progress")).isEqualTo("3 of 4 hours");
            admin.open(duty).type("text", "Saturday is free.").click("button[value=write]");
            assertThat(mina.open("/notifications").text("main"))
                    .contains("Shop: 3 of 4 hours, in the period until Apr 30, 2031. Saturday is free.");

            admin.follow("Earlier").click("#Charge").type("rate", "10").submit();
            assertThat(admin.text(".figure")).isEqualTo("$40.00");
            club.api
                    .post(
                            "/work-entries",
                            "personId",
                            club.mina.id(),
                            "date",
                            "2031-03-10",
                            "hours",
                            "1",
                            "text",
                            "Late")
                    .expect(201);
            assertThat(admin.click("#Confirm").text("main .notice-refused")).contains("have changed");
            assertThat(admin.submit().click("#Confirm").notice()).isEqualTo("1 member was charged, for $30.00 in all.");
            assertThat(admin.sees("#Charge")).isFalse();
        }
    }
}
