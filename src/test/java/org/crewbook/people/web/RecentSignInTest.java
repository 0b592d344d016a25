package org.crewbook.people.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.crewbook.shared.Role;
import org.crewbook.testing.App;
import org.crewbook.testing.Browser;
import org.crewbook.testing.Database;
import org.crewbook.testing.TestClock;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.Test;

class RecentSignInTest {
    @Test
    void bankDetailsWaitForThePasswordKeepWhatWasTypedAndAreToldToEveryTreasurer() {
        try (App app = App.empty(Database.H2);
                Visitor admin = app.visitorAs(App.ADMIN_EMAIL)) {
            App.Login treasurer = app.login(Role.TREASURER);
            assertThat(treasurer
                            .api()
                            .put("/me/notifications/BANK_DETAILS_CHANGED", "inApp", false, "byMail", false)
                            .expect(200)
                            .json()
                            .at("/inApp")
                            .asBoolean())
                    .as("a warning stays on")
                    .isTrue();
            letTimePass(app);

            admin.open("/bank-details").type("iban", "DE89370400440532013000").submit();
            assertThat(admin.type("currentPassword", "not the password")
                            .submit()
                            .errorAt("currentPassword"))
                    .isNotEmpty();
            assertThat(app.count("bank_details WHERE iban IS NOT NULL")).isZero();
            assertThat(admin.type("currentPassword", App.PASSWORD).submit().notice())
                    .contains("Nothing has been done yet");
            admin.submit();

            assertThat(app.count("bank_details WHERE iban = 'DE89370400440532013000'"))
                    .isOne();
            assertThat(treasurer.api().get("/notifications").each("/kind")).contains("BANK_DETAILS_CHANGED");
        }
    }

    @Test
    void tokensBackupsRolesAndOtherPeoplesSignInsAskButANameDoesNot() {
        try (App app = App.empty(Database.H2);
                Visitor admin = app.visitorAs(App.ADMIN_EMAIL)) {
            String person = "/people/" + app.login(Role.MEMBER).id();
            Browser withoutKeys = Browser.at(app.url()).signIn(App.ADMIN_EMAIL, App.PASSWORD);
            letTimePass(app);

            assertAsks(admin.open("/profile/tokens").submit());
            assertAsks(admin.open("/settings/backup/download"));
            assertAsks(admin.open(person + "/edit").choose("role", "Admin").submit());
            admin.open(person + "/edit");
            assertAsks(admin.open(person + "/edit")
                    .type("email", "other@example.org")
                    .submit());
            admin.open(person + "/edit");
            assertAsks(admin.open(person).click("#LinkForm button"));
            assertAsks(admin.open("/people/new")
                    .type("name", "Mole")
                    .choose("role", "Treasurer")
                    .submit());
            String version = Long.toString(app.admin().get(person).version());
            assertThat(withoutKeys
                            .post(person + "/edit", "version", version, "name", "Mole", "role", "ADMIN")
                            .header("Location"))
                    .startsWith("/profile/confirm");
            assertAsks(admin.open("/outbox"));
            assertAsks(admin.open(person + "/delete"));
            for (String step : List.of("/deactivate", "/activate", "/delete")) {
                assertThat(withoutKeys
                                .submit(withoutKeys.get("/tasks"), person + step)
                                .header("Location"))
                        .startsWith("/profile/confirm");
            }
            assertThat(withoutKeys
                            .post("/people/invite", "to", "everyone", "back", "/people/invite?to=everyone")
                            .header("Location"))
                    .startsWith("/profile/confirm?next=%2Fpeople%2Finvite%3Fto%3Deveryone");
            admin.open(person + "/edit").type("name", "Renamed").submit();

            assertThat(app.admin().get("/people").each("/role")).containsExactlyInAnyOrder("ADMIN", "MEMBER");
            assertThat(app.admin().get(person).text("/name")).isEqualTo("Renamed");
            assertThat(app.count("audit_entry WHERE kind IN ('BACKUP', 'LINK_ISSUED', 'EMAIL_CHANGED')"))
                    .isZero();
        }
    }

    @Test
    void whereEveryoneNeedsASecondStepSomeoneWithoutCanOnlySetOneUp() {
        try (App app = App.empty(Database.H2)) {
            App.Login member = app.login(Role.MEMBER);
            app.admin().put("/membership", "twoStepForAll", true).expect(422, "TWO_STEP.YOURS_FIRST");
            app.jdbc()
                    .sql("UPDATE membership_setting SET two_step_for_all = TRUE")
                    .update();

            member.api().get("/people").expect(403, "TWO_STEP.FIRST");
            member.api().get("/me/two-step").expect(200);
            try (Visitor visitor = app.visitorAs(member.email())) {
                assertThat(visitor.open("/people").path()).isEqualTo("/profile/two-step");
                assertThat(visitor.follow("Passkeys").text(".call-out"))
                        .startsWith("Everyone here needs a second step.");
            }
        }
    }

    private static void letTimePass(App app) {
        TestClock clock = app.bean(TestClock.class);
        clock.set(clock.instant().plus(Duration.ofMinutes(11)));
    }

    private static void assertAsks(Visitor visitor) {
        assertThat(visitor.text("h1")).isEqualTo("Confirm that it is you");
    }
}
