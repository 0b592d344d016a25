package org.crewbook.people.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.awaitility.Awaitility;
import org.crewbook.shared.Role;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.TestClock;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TokenLimitsTest {
    @ParameterizedTest
    @EnumSource(Database.class)
    void aTokenExpiresOnlyIfAskedToAndShowsItsLastUse(Database database) {
        try (App app = App.empty(database)) {
            app.bean(TestClock.class).set(Instant.parse("2031-01-01T00:00:00Z"));
            create(app, "expiresAt", "2030-12-31T00:00:00Z").expect(422, "TOKEN.EXPIRY");
            Api brief = using(app, create(app, "expiresAt", "2031-01-02T00:00:00Z"));
            assertThat(app.admin()
                            .get("/tokens")
                            .json()
                            .at("/items/0/lastUsedAt")
                            .isString())
                    .isFalse();
            brief.get("/me").expect(200);

            app.travelTo("2031-01-02T00:00:01Z");

            brief.get("/me").expect(401);
            Answer listed = app.admin().get("/tokens").expect(200);
            assertThat(listed.text("/items/0/lastUsedAt")).startsWith("2031-01-01T00:0");
            assertThat(listed.text("/items/0/expiresAt")).isEqualTo("2031-01-02T00:00:00Z");
        }
    }

    @Test
    void aReadOnlyTokenChangesNothingAndItsTriesAreLogged() {
        try (App app = App.empty(Database.H2)) {
            String task = app.admin().task("Stays", null);
            Api reader = using(app, create(app, "readOnly", true));

            reader.post("/tasks", "title", "New").expect(403, "TOKEN.READ_ONLY");
            reader.delete("/tasks/" + task).expect(403, "TOKEN.READ_ONLY");

            assertThat(reader.get("/tasks").each("/title")).containsExactly("Stays");
            Awaitility.await()
                    .until(() ->
                            app.count("audit_entry WHERE kind = 'REFUSED' AND detail = 'DELETE /api/v1/tasks'") == 1);
        }
    }

    @Test
    void aReadOnlyTokenIsShownNoSecretThatWouldLetItDoMore() {
        try (App app = App.empty(Database.H2)) {
            Api reader = using(app, create(app, "readOnly", true));
            app.anonymous().post("/public/forgot-password", "email", App.ADMIN_EMAIL);
            Awaitility.await().until(() -> app.count("mail") == 1);
            Answer mail = app.admin().get("/outbox");

            assertThat(mail.text("/items/0/text")).containsPattern("/reset-password/[\\w-]{43}");
            assertThat(reader.get("/outbox").text("/items/0/text")).contains("/reset-password/…");
            assertThat(reader.get("/outbox/" + mail.text("/items/0/id")).text("/text"))
                    .contains("/reset-password/…");
            reader.get("/backup").expect(403, "TOKEN.PLAIN_BACKUP");
        }
    }

    @Test
    void theFormSuggestsNinetyDays() {
        App.Login member = App.shared().login(Role.MEMBER);
        try (Visitor visitor = App.shared().visitorAs(member.email())) {
            visitor.open("/profile/tokens").type("name", "Script").submit();
        }

        Answer listed = member.api().get("/tokens");
        assertThat(Duration.between(
                        Instant.parse(listed.text("/items/0/createdAt")),
                        Instant.parse(listed.text("/items/0/expiresAt"))))
                .isCloseTo(Duration.ofDays(90), Duration.ofMinutes(1));
    }

    private static Answer create(App app, String limit, Object value) {
        return app.anonymous().post("/tokens", "email", App.ADMIN_EMAIL, "password", App.PASSWORD, limit, value);
    }

    private static Api using(App app, Answer created) {
        return app.anonymous()
                .with("Authorization", "Bearer " + created.expect(201).text("/token"));
    }
}
