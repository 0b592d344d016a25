package org.crewbook.people.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.crewbook.shared.Role;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Race;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.Test;

class SignInTest {

    private final App app = App.shared();
    private final App.Login member = app.login(Role.MEMBER);

    @Test
    void passwordsAreHashedWithArgon2AndReadToTheirEnd() {
        String long99 = "x".repeat(99);
        member.api()
                .put("/me/password", "currentPassword", App.PASSWORD, "password", long99 + "a")
                .expect(200);

        token(long99 + "b").expect(401, "SIGN_IN.FAILED");
        token(long99 + "a").expect(201);
        assertThat(app.count("person WHERE email = ? AND password_hash LIKE '$argon2id$%'", member.email()))
                .isOne();
    }

    @Test
    void anUnknownAddressIsAnsweredLikeAWrongPassword() {
        Answer unknown = app.anonymous().post("/tokens", "email", "nobody@example.org", "password", App.PASSWORD);

        assertThat(unknown.expect(401).body()).isEqualTo(token("wrong").body());
    }

    @Test
    void aBurstOfGuessesIsCutOffAfterFiveOnPagesAndTheApiAlike() {
        List<Answer> answers = Race.of(12, number -> token("guess " + number));

        assertThat(Race.statuses(answers)).isEqualTo(Map.of(401, 5L, 429, 7L));
        assertThat(Long.parseLong(
                        token(App.PASSWORD).expect(429, "SIGN_IN.TOO_OFTEN").header("Retry-After")))
                .isBetween(1L, 61L);
        try (Visitor visitor = app.visitorAs(member.email())) {
            assertThat(visitor.notice()).startsWith("Too many failed attempts.");
            assertThat(visitor.value("email")).isEqualTo(member.email());
        }
    }

    @Test
    void tokensAreListedAndRevokedOnlyByTheirHolder() {
        Answer second = app.anonymous()
                .post(
                        "/tokens",
                        "email",
                        member.email().toUpperCase(Locale.ROOT),
                        "password",
                        App.PASSWORD,
                        "name",
                        "Script");

        assertThat(member.api().get("/tokens").each("/name")).containsExactly("Script", "");
        app.admin().delete("/tokens/" + second.id()).expect(404);
        member.api().delete("/tokens/" + second.id()).expect(204);
        app.anonymous().withToken(second.text("/token")).get("/me").expect(401, "REQUEST.UNAUTHENTICATED");
    }

    @Test
    void aTokenMadeOnThePageIsShownOnce() {
        try (Visitor visitor = app.visitorAs(member.email())
                .open("/profile/tokens")
                .type("name", "Laptop")
                .submit()) {
            Api script = app.anonymous().withToken(visitor.element("#Secret").getAttribute("value"));

            assertThat(script.get("/me").id()).isEqualTo(member.id());
            assertThat(visitor.open("/profile/tokens").sees("#Secret")).isFalse();

            visitor.click("#TokenList li button");
            script.get("/me").expect(401);
        }
    }

    @Test
    void theApiTakesNoCookieAndPagesTakeNoToken() {
        try (Visitor visitor = app.visitorAs(member.email())) {
            app.anonymous().with("Cookie", visitor.cookies()).get("/me").expect(401);
            member.api().outside("GET", "/tasks", null).expect(302);
        }
    }

    @Test
    void signingInLeadsToThePageThatWasAskedForUnderANewSession() {
        try (Visitor visitor = new Visitor(app.url()).open("/tasks?state=COMPLETED")) {
            List<String> before = List.of(visitor.cookies().split("; "));

            visitor.type("email", member.email()).type("password", App.PASSWORD).submit();

            assertThat(visitor.path()).isEqualTo("/tasks?state=COMPLETED");
            assertThat(before).hasSize(2).doesNotContain(visitor.cookies().split("; "));
        }
    }

    @Test
    void rememberMeOutlivesTheSessionButNotSigningOut() {
        try (Visitor visitor = new Visitor(app.url()).open("/login")) {
            visitor.type("email", member.email())
                    .type("password", App.PASSWORD)
                    .tick("remember")
                    .submit();

            visitor.open("/tasks/new")
                    .type("title", "Remembered")
                    .losingCookie("crewbook-session")
                    .submit();
            assertThat(visitor.notice()).endsWith("was created.");

            String stolen = visitor.cookies();
            visitor.click("#UserMenu button");
            app.anonymous()
                    .with("Cookie", stolen)
                    .outside("GET", "/tasks", null)
                    .expect(302);
        }
    }

    @Test
    void aNewRoleOrADeactivationTakesEffectAtOnce() {
        String person = "/people/" + member.id();
        try (Visitor visitor = app.visitorAs(member.email())) {
            app.admin()
                    .patch(person, "version", app.admin().get(person).version(), "role", "ADMIN")
                    .expect(200);
            assertThat(visitor.open("/settings").status()).isEqualTo(200);

            app.admin().post(person + "/deactivate").expect(200);
            token(App.PASSWORD).expect(401);
            app.admin().post(person + "/activate").expect(200);

            assertThat(visitor.open("/tasks").path()).isEqualTo("/login");
            member.api().get("/me").expect(401);
            token(App.PASSWORD).expect(201);
        }
    }

    @Test
    void changingThePasswordEndsEveryOtherSignIn() {
        try (Visitor here = app.visitorAs(member.email());
                Visitor elsewhere = app.visitorAs(member.email())) {
            here.open("/profile/password")
                    .type("currentPassword", "wrong")
                    .type("password", "a brand new password")
                    .submit();
            assertThat(here.errorAt("currentPassword")).isEqualTo("That is not your current password.");

            here.type("currentPassword", App.PASSWORD)
                    .type("password", "a brand new password")
                    .submit();

            assertThat(here.notice()).isEqualTo("Your password was changed.");
            assertThat(elsewhere.open("/tasks").path()).isEqualTo("/login");
            member.api().get("/me").expect(401);
        }
    }

    private Answer token(String password) {
        return app.anonymous().post("/tokens", "email", member.email(), "password", password);
    }
}
