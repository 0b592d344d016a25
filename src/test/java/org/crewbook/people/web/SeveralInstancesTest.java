package org.crewbook.people.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import java.util.stream.Stream;
import org.crewbook.shared.Role;
import org.crewbook.shared.Secrets;
import org.crewbook.testing.App;
import org.crewbook.testing.Browser;
import org.crewbook.testing.Database;
import org.crewbook.testing.TwoInstances;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The short form of {@code bench/run InstancesRun}. */
class SeveralInstancesTest {
    private static App second;
    private static TwoInstances both;

    @BeforeAll
    static void startAnother() {
        App first = App.on(Database.POSTGRESQL);
        second = App.start(Stream.of("spring.datasource.url", "spring.datasource.username")
                .map(name ->
                        "--" + name + "=" + first.context().getEnvironment().getProperty(name))
                .toList());
        both = new TwoInstances(first.admin(), first.admin().movedTo(second.url()));
    }

    @AfterAll
    static void stopIt() {
        second.close();
    }

    @Test
    void aSignInOnOneWorksOnTheOther() {
        both.shareSignInsNoticesAndDrafts();
    }

    @Test
    void eachShowsAtOnceWhatTheOtherHasChanged() {
        both.showNoStaleRoleSettingOrTask();
    }

    @Test
    void racesAcrossThemKeepTheRules() {
        both.keepTheRulesInARace();
    }

    @Test
    void aSessionThatCannotBeReadMeansSigningInAgain() {
        Browser browser = Browser.at(second.url()).signIn(App.ADMIN_EMAIL, App.PASSWORD);
        second.jdbc()
                .sql("UPDATE http_session_attributes SET attribute_bytes = ?")
                .param(new byte[] {1})
                .update();

        browser.get("/tasks").expect(302);
        browser.signIn(App.ADMIN_EMAIL, App.PASSWORD).get("/tasks").expect(200);
    }

    @Test
    void signingInLeavesNoRowThatTheOldIdCouldBeWrittenBackTo() {
        Browser browser = Browser.at(second.url());
        browser.get("/tasks").expect(302);
        String before = new String(Base64.getDecoder().decode(browser.cookies().get("crewbook-session")), UTF_8);
        String row = second.jdbc()
                .sql("SELECT primary_id FROM http_session WHERE session_id = ?")
                .param(Secrets.hash(before).substring(0, 36))
                .query(String.class)
                .single();

        browser.signIn(App.ADMIN_EMAIL, App.PASSWORD).get("/tasks").expect(200);

        assertThat(second.count("http_session WHERE primary_id = ?", row)).isZero();
    }

    @Test
    void whatTheDatabaseKnowsOfASessionSignsNobodyIn() {
        Browser.at(second.url())
                .signIn(App.ADMIN_EMAIL, App.PASSWORD)
                .get("/tasks")
                .expect(200);
        String stored = second.jdbc()
                .sql("SELECT session_id FROM http_session ORDER BY last_access_time DESC LIMIT 1")
                .query(String.class)
                .single();
        Browser thief = Browser.at(second.url());
        thief.cookies().put("crewbook-session", Base64.getEncoder().encodeToString(stored.getBytes(UTF_8)));

        thief.get("/tasks").expect(302);
    }

    @Test
    void wrongPasswordsAtOneCountAtTheOther() {
        App first = App.on(Database.POSTGRESQL);
        String email = first.login(Role.MEMBER).email();
        for (int guess = 0; guess < 5; guess++) {
            (guess % 2 == 0 ? first : second)
                    .anonymous()
                    .post("/tokens", "email", email, "password", "a wrong guess")
                    .expect(401);
        }

        second.anonymous()
                .post("/tokens", "email", email, "password", App.PASSWORD)
                .expect(429, "SIGN_IN.TOO_OFTEN");
    }
}
