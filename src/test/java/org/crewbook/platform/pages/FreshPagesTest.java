package org.crewbook.platform.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.crewbook.shared.Role;
import org.crewbook.testing.Answer;
import org.crewbook.testing.App;
import org.crewbook.testing.Browser;
import org.junit.jupiter.api.Test;

/** Nothing of one opening of a page carries over to the next. */
class FreshPagesTest {
    private final App app = App.shared();

    @Test
    void eachOpeningHasItsOwnKeysAndItsOwnSessionsToken() {
        String path = "/tasks/" + app.admin().task("Opened again", null);
        Browser one = Browser.at(app.url()).signIn(App.ADMIN_EMAIL, App.PASSWORD);
        Browser other = Browser.at(app.url()).signIn(App.ADMIN_EMAIL, App.PASSWORD);

        Answer first = one.get(path);
        Answer again = other.get(path);

        assertThat(keysIn(again)).isNotEmpty().hasSameSizeAs(keysIn(first)).doesNotContainAnyElementsOf(keysIn(first));
        other.submit(again, "/logout").expect(302);
        other.get(path).expect(302);
        one.get(path).expect(200);
    }

    @Test
    void anotherPersonOrLanguageGetsAPageOfItsOwn() {
        String path = "/tasks/" + app.admin().task("For everyone", null);
        Browser admin = Browser.at(app.url()).signIn(App.ADMIN_EMAIL, App.PASSWORD);
        Browser member = Browser.at(app.url()).signIn(app.login(Role.MEMBER).email(), App.PASSWORD);

        for (String page : List.of("/tasks", path)) {
            assertThat(admin.get(page).body()).contains("href=\"/settings\"");
            assertThat(member.get(page).body()).doesNotContain("href=\"/settings\"");
        }
        member.get(path + "?lang=de");
        assertThat(member.get(path).body()).contains("lang=\"de\" dir");
    }

    @Test
    void aChangeShowsAtOnce() {
        String task = app.admin().task("To be discussed", null);
        Browser browser = Browser.at(app.url()).signIn(App.ADMIN_EMAIL, App.PASSWORD);
        assertThat(browser.get("/tasks/" + task).body()).doesNotContain("A late word");

        app.admin().post("/tasks/" + task + "/comments", "text", "A late word").expect(201);

        assertThat(browser.get("/tasks/" + task).body()).contains("A late word");
    }

    private static List<String> keysIn(Answer page) {
        return Pattern.compile("name=\"_key\" value=\"([^\"]+)")
                .matcher(page.body())
                .results()
                .map(found -> found.group(1))
                .toList();
    }
}
