package org.crewbook.browser;

import java.io.IOException;
import java.util.Map;
import org.crewbook.testing.Api;
import org.crewbook.testing.Jar;
import org.openqa.selenium.Keys;

/** The jar's demo, open in Chromium. */
record Demo(Chromium browser, Jar jar) implements AutoCloseable {

    static Demo start() throws IOException {
        Chromium browser = new Chromium();
        return new Demo(browser, Jar.run(Jar.install(), Map.of(), "demo"));
    }

    void open(String path) {
        browser.open(jar.url() + path);
    }

    void signInAs(String nickname) {
        open("/login");
        browser.forgetCookies();
        open("/login");
        enterPassword(nickname);
    }

    void enterPassword(String nickname) {
        browser.find("#email").sendKeys(nickname + "@example.org");
        browser.find("#password").sendKeys(password(), Keys.ENTER);
        browser.find("#UserMenu");
    }

    Api api(String nickname) {
        return Api.at(jar.url()).signIn(nickname + "@example.org", password());
    }

    @Override
    public void close() {
        browser.close();
        jar.close();
    }

    private String password() {
        return jar.await("Password: (\\S+)\\n");
    }
}
