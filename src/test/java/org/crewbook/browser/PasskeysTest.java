package org.crewbook.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.crewbook.testing.Answer;
import org.crewbook.testing.App;
import org.crewbook.testing.Browser;
import org.crewbook.testing.Database;
import org.crewbook.testing.TestClock;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class PasskeysTest {
    private final App app = App.empty(Database.POSTGRESQL);
    private final String site = app.url().replace("127.0.0.1", "localhost");

    @Test
    void aPasskeySignsInConfirmsAndIsTheSecondStepUntilItIsRemoved() {
        try (app;
                Chromium browser = new Chromium()) {
            browser.addPasskeyDevice();
            givePassword(browser);
            browser.find("#SignOut");
            browser.open(site + "/profile/passkeys");
            browser.find("#name").sendKeys("Laptop");
            browser.find("#AddPasskey").click();
            browser.awaitText("#PasskeyList", "Laptop");

            usePasskeyAlone(browser);
            browser.find("#SignOut");
            TestClock clock = app.bean(TestClock.class);
            clock.set(clock.instant().plus(Duration.ofMinutes(11)));
            browser.open(site + "/profile/passkeys");
            browser.find("#UsePasskey").click();
            browser.awaitText("#PasskeyList", "Last used");

            app.admin().put("/membership", "twoStepForAll", true).expect(200);
            app.anonymous()
                    .post("/tokens", "email", App.ADMIN_EMAIL, "password", App.PASSWORD)
                    .expect(401, "SIGN_IN.PASSKEY_NEEDED");
            givePassword(browser);
            browser.awaitText("#CodeForm", "Your passkey is needed too.");
            browser.find("#UsePasskey").click();
            browser.find("#SignOut");

            String passkey = "/me/passkeys/" + app.admin().get("/me/passkeys").text("/items/0/id");
            app.admin().delete(passkey).expect(422, "PASSKEY.LAST");
            app.admin().put("/membership", "twoStepForAll", false).expect(200);
            app.admin().delete(passkey).expect(204);
            assertThat(app.admin().get("/notifications").each("/kind")).contains("PASSKEY_ADDED", "PASSKEY_REMOVED");
            usePasskeyAlone(browser);
            browser.awaitText(".notice-refused", "That passkey is not known");
        }
    }

    @Test
    void aPasskeyThatWasOwedEndsOtherSignInsAndItsAnswerIsGoodOnlyForItsChallenge() {
        try (app;
                Chromium browser = new Chromium()) {
            app.jdbc()
                    .sql("UPDATE membership_setting SET two_step_for_all = TRUE")
                    .update();
            browser.addPasskeyDevice();
            givePassword(browser);
            browser.find("#SignOut");
            browser.open(site + "/profile/passkeys");
            browser.find("#AddPasskey").click();
            browser.find("#PasskeyList");
            app.admin().get("/me").expect(401);
            browser.forgetCookies();
            browser.open(site + "/login");
            browser.run("document.forms.SignInForm.submit = () => {}");
            browser.find("#UsePasskey").click();
            String overheard = browser.find("[name=credential]").getDomProperty("value");

            Browser thief = Browser.at(app.url());
            Answer form = thief.get("/login");
            assertThat(thief.submit(form, "/login", "credential", overheard).body())
                    .contains("That took too long");
            for (String answer : List.of(overheard, "{}", "null", "no JSON")) {
                thief.submit(form, "/login/passkey/challenge").expect(200);
                thief.submit(form, "/login", "credential", answer).expect(401);
            }
            thief.get("/tasks").expect(302);
        }
    }

    private void givePassword(Chromium browser) {
        browser.forgetCookies();
        browser.open(site + "/login");
        browser.find("#email").sendKeys(App.ADMIN_EMAIL);
        browser.find("#password").sendKeys(App.PASSWORD + Keys.ENTER);
    }

    private void usePasskeyAlone(Chromium browser) {
        browser.forgetCookies();
        browser.open(site + "/login");
        browser.find("#UsePasskey").click();
    }
}
