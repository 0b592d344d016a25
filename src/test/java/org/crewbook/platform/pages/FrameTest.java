package org.crewbook.platform.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crewbook.shared.Role;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrameTest {

    private final App app = App.shared();

    @Test
    void theLanguageFollowsThePersonsChoiceThenTheBrowser() {
        String email = app.login(Role.MEMBER).email();
        try (Visitor phone = app.visitorAs(email).speaking("ja");
                Visitor desk = app.visitorAs(email).speaking("ja")) {
            assertThat(phone.open("/tasks").text("h1")).isEqualTo("タスク");

            assertThat(phone.open("/tasks?lang=tr").text("h1")).isEqualTo("Görevler");

            assertThat(desk.open("/tasks").text("h1")).isEqualTo("Görevler");
            assertThat(desk.element("html").getAttribute("lang")).isEqualTo("tr");
        }
    }

    @Test
    void aLanguageAndThemeChosenBeforeSigningInAreRemembered() {
        try (Visitor visitor = new Visitor(app.url())
                .open("/tasks?lang=tr")
                .open("/login?theme=dark")
                .open("/login")) {
            assertThat(visitor.element("html").getAttribute("lang")).isEqualTo("tr");
            assertThat(visitor.element("html").getAttribute("data-theme")).isEqualTo("dark");
        }
    }

    @Test
    void pagesComeWithAStrictPolicyAndAssetsAreKeptForAYear() {
        Answer page = app.anonymous().outside("GET", "/login", null).expect(200);
        Matcher stylesheet =
                Pattern.compile("href=\"([^\"]+bootstrap.min.css)\"").matcher(page.body());

        assertThat(page.header("Content-Security-Policy"))
                .contains("default-src 'none'", "script-src 'self';")
                .doesNotContain("unsafe");
        assertThat(page.body()).startsWith("<!DOCTYPE html>");
        assertThat(stylesheet.find()).isTrue();
        assertThat(app.anonymous()
                        .outside("GET", stylesheet.group(1), null)
                        .expect(200)
                        .header("Cache-Control"))
                .contains("max-age=31536000");
    }

    @Test
    void aPostWithoutTheCsrfTokenDoesNothing() {
        try (Visitor visitor = app.visitorAs(App.ADMIN_EMAIL)) {
            Answer answer = formPoster(visitor).outside("POST", "/tasks/new", "title=Forged");

            assertThat(answer.expect(403).body()).contains("Not allowed");
            assertThat(app.count("task WHERE title = 'Forged'")).isZero();
        }
    }

    @Test
    void aFormPastTheLimitGetsOurOwnPage() {
        try (Visitor visitor = app.visitorAs(App.ADMIN_EMAIL)) {
            Answer answer = formPoster(visitor).outside("POST", "/tasks/new", "title=" + "x".repeat(2_097_152 - 5));

            assertThat(answer.expect(413).body()).contains("2 MB for a form");
        }
    }

    @Test
    void whatTomcatCannotReadGetsOurOwnWordsToo() {
        assertThat(app.anonymous()
                        .outside("GET", "/tasks/%00", null)
                        .expect(400)
                        .body())
                .contains("The request could not be read.")
                .doesNotContain("HTTP Status");
    }

    @Test
    void anUnknownAddressGetsOurOwnPageInTheReadersLanguage() {
        try (Visitor visitor =
                app.visitorAs(app.login(Role.MEMBER).email()).speaking("tr").open("/nowhere")) {
            assertThat(visitor.status()).isEqualTo(404);
            assertThat(visitor.text("h1")).isEqualTo("Bulunamadı");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"crewbook-session", "crewbook-csrf", "crewbook-session crewbook-csrf"})
    void typedTextIsStillThereAfterTheSignInRanOut(String lostCookies) {
        try (Visitor visitor = app.visitorAs(App.ADMIN_EMAIL).open("/tasks/new")) {
            visitor.type("title", "Kept " + lostCookies).type("description", "\nTwo\nlines");
            Arrays.stream(lostCookies.split(" ")).forEach(visitor::losingCookie);

            visitor.submit();
            if (lostCookies.contains("session")) {
                visitor.type("email", App.ADMIN_EMAIL)
                        .type("password", App.PASSWORD)
                        .submit();
            } else {
                visitor.follow("Back to the form");
            }

            assertThat(visitor.path()).isEqualTo("/tasks/new");
            assertThat(visitor.value("title")).isEqualTo("Kept " + lostCookies);
            assertThat(visitor.value("description")).isEqualTo("\nTwo\nlines");
            assertThat(app.count("task WHERE title = ?", "Kept " + lostCookies)).isZero();
        }
    }

    @Test
    void htmxIsToldToTakeTheWholeWindowToSignIn() {
        Answer answer = app.anonymous().with("HX-Request", "true").outside("GET", "/tasks?state=OPEN", null);

        assertThat(answer.header("HX-Redirect")).isEqualTo("/login");
    }

    @ParameterizedTest
    @ValueSource(strings = {"//example.org", "/\\example.org", "https://example.org", "/tasks\r\nX: y"})
    void aButtonNeverLeadsToAnotherSite(String back) {
        String id = app.admin().task("Stay", null);
        try (Visitor visitor = app.visitorAs(App.ADMIN_EMAIL)) {
            Answer answer = formPoster(visitor)
                    .outside(
                            "POST",
                            "/tasks/" + id,
                            "do=complete&back=" + URLEncoder.encode(back, UTF_8) + "&_csrf="
                                    + visitor.element("[name=_csrf]").getAttribute("value"));

            assertThat(answer.header("Location")).isEqualTo("/tasks/" + id);
        }
    }

    @Test
    void settingsChangeTheNameAndTheZoneThatTimesAreShownIn() {
        try (App own = App.empty(Database.H2);
                Visitor visitor = own.visitorAs(App.ADMIN_EMAIL)) {
            Instant created =
                    Instant.parse(own.admin().post("/tasks", "title", "When").text("/createdAt"));

            visitor.open("/settings")
                    .type("organisation", "Tokyo Makers")
                    .choose("timeZone", "Asia/Tokyo")
                    .submit()
                    .open("/tasks?lang=ja")
                    .follow("When");

            assertThat(visitor.text(".brand")).isEqualTo("Tokyo Makers");
            assertThat(visitor.text("#History .row-meta"))
                    .contains(DateTimeFormatter.ofPattern("yyyy/MM/dd H:mm")
                            .format(created.atZone(ZoneId.of("Asia/Tokyo"))));
            own.admin().patch("/settings", "version", 0, "currency", "JPY").expect(409, "REQUEST.STALE");
            assertThat(own.admin()
                            .patch("/settings", "version", 1, "currency", "JPY")
                            .text("/organisation"))
                    .isEqualTo("Tokyo Makers");
        }
    }

    private Api formPoster(Visitor visitor) {
        return app.anonymous()
                .with("Cookie", visitor.cookies())
                .with("Content-Type", "application/x-www-form-urlencoded");
    }
}
