package org.crewbook.people.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.crewbook.shared.Role;
import org.crewbook.testing.Answer;
import org.crewbook.testing.App;
import org.crewbook.testing.Browser;
import org.crewbook.testing.Codes;
import org.junit.jupiter.api.Test;

/** A browser drops the answer to the first tap, cookies and all, and sends the same form again. */
class SecondTapTest {

    private static final String NEW_PASSWORD = "a wholly new passphrase";

    private final App app = App.shared();
    private final App.Login mina = app.login(Role.MEMBER);

    @Test
    void onALinkItSignsInAndTheUsedLinkOffersANewOne() {
        String link = URI.create(
                        app.admin().post("/people/" + mina.id() + "/link").text("/link"))
                .getPath();

        tapTwice(Browser.at(app.url()), link, "password", NEW_PASSWORD)
                .get("/profile")
                .expect(200);

        assertThat(Browser.at(app.url()).get(link).expect(404).body()).contains("href=\"/forgot-password\"");
    }

    @Test
    void onChangingThePasswordItStaysSignedIn() {
        Browser browser = Browser.at(app.url()).signIn(mina.email(), App.PASSWORD);

        assertThat(tapTwice(browser, "/profile/password", "currentPassword", App.PASSWORD, "password", NEW_PASSWORD)
                        .get("/profile")
                        .expect(200)
                        .body())
                .contains("Your password was changed");
    }

    @Test
    void onTwoStepItShowsTheRecoveryCodesAndUsesUpOnlyTheOneThatSignsIn() {
        String secret = mina.api().get("/me/two-step/offer").text("/secret");
        Browser browser = Browser.at(app.url()).signIn(mina.email(), App.PASSWORD);
        String page = tapTwice(
                        browser,
                        "/profile/two-step",
                        "secret",
                        secret,
                        "code",
                        Codes.of(secret, 0),
                        "currentPassword",
                        App.PASSWORD)
                .get("/profile/two-step")
                .expect(200)
                .body();
        Matcher recovery =
                Pattern.compile("id=\"Secrets\"[^>]*>\\s*<li>([^<]+)").matcher(page);
        assertThat(recovery.find()).isTrue();

        Browser again = tapTwice(
                Browser.at(app.url()).signIn(mina.email(), App.PASSWORD), "/login/code", "code", recovery.group(1));

        assertThat(again.get("/profile/two-step").expect(200).body()).contains("9 recovery codes are left");
    }

    private static Browser tapTwice(Browser browser, String path, String... typed) {
        Answer page = browser.get(path).expect(200);
        String[] fields = Stream.concat(Stream.of("_key", UUID.randomUUID().toString()), Stream.of(typed))
                .toArray(String[]::new);
        new Browser(browser.url(), new ConcurrentHashMap<>(browser.cookies()))
                .submit(page, path, fields)
                .expect(303);
        browser.submit(page, path, fields).expect(303);
        return browser;
    }
}
