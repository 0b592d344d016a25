package org.crewbook.people.application.access;

import static org.assertj.core.api.Assertions.assertThat;

import org.crewbook.testing.App;
import org.crewbook.testing.Browser;
import org.crewbook.testing.Database;
import org.junit.jupiter.api.Test;

class AnonymousSessionSweeperTest {
    @Test
    void theOldestSessionsOfStrangersMakeWayAndNobodyIsSignedOut() {
        App app = App.on(Database.POSTGRESQL);
        Browser member = Browser.at(app.url()).signIn(App.ADMIN_EMAIL, App.PASSWORD);
        long later = System.currentTimeMillis() + 60_000;
        app.jdbc()
                .sql(
                        "INSERT INTO http_session SELECT 'flood' || n, 'flood' || n, 0, ? + n, 7200, ? FROM generate_series(1, ?) n")
                .params(later, later, AnonymousSessionSweeper.MOST + 50)
                .update();

        app.bean(AnonymousSessionSweeper.class).sweep();

        assertThat(app.jdbc()
                        .sql("DELETE FROM http_session WHERE primary_id LIKE 'flood%'")
                        .update())
                .isEqualTo(AnonymousSessionSweeper.MOST);
        member.get("/tasks").expect(200);
    }
}
