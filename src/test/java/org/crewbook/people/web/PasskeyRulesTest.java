package org.crewbook.people.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.UUID;
import org.crewbook.shared.Role;
import org.crewbook.testing.App;
import org.crewbook.testing.Browser;
import org.crewbook.testing.Database;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** The passkeys here are rows that no device has: {@code PasskeysTest} uses real ones. */
class PasskeyRulesTest {
    @Test
    void theyGoWithTheAddressAndPasswordOnlySignInsEndOnceOneIsNeeded() {
        try (App app = App.empty(Database.H2)) {
            App.Login member = withPasskey(app, app.login(Role.MEMBER));
            App.Login treasurer = withPasskey(app, app.login(Role.TREASURER));
            App.Login admin = withPasskey(app, app.login(Role.ADMIN));
            Browser members = signIn(app, member);
            Browser treasurers = signIn(app, treasurer);

            admin.api().put("/membership", "twoStepRequired", true).expect(200);
            treasurers.get("/tasks").expect(302);
            members.get("/tasks").expect(200);

            change(admin, member, "role", "TREASURER");
            members.get("/tasks").expect(302);

            change(admin, treasurer, "email", "");
            assertThat(app.count("passkey WHERE person_id = ?", UUID.fromString(treasurer.id())))
                    .isZero();
            assertThat(app.count("passkey")).isEqualTo(2);
        }
    }

    private static void change(App.Login admin, App.Login person, String field, String value) {
        String path = "/people/" + person.id();
        admin.api()
                .patch(path, "version", admin.api().get(path).version(), field, value)
                .expect(200);
    }

    private static Browser signIn(App app, App.Login person) {
        return Browser.at(app.url()).signIn(person.email(), App.PASSWORD);
    }

    private static App.Login withPasskey(App app, App.Login person) {
        new TransactionTemplate(app.bean(PlatformTransactionManager.class))
                .executeWithoutResult(status -> app.jdbc()
                        .sql("INSERT INTO passkey VALUES (?, ?, 'Phone', ?, '', 0, CURRENT_TIMESTAMP, NULL)")
                        .params(UUID.randomUUID(), UUID.fromString(person.id()), person.id())
                        .update());
        return person;
    }
}
