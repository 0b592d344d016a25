package org.crewbook.people.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import org.crewbook.shared.Role;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Codes;
import org.junit.jupiter.api.Test;

class WrongCodesTest {
    @Test
    void aWrongCodeIsLoggedWhereverOneIsAskedFor() {
        App app = App.shared();
        String name = "Guesser " + UUID.randomUUID();
        App.Login person = app.login(Role.MEMBER, name);
        String secret = person.api().get("/me/two-step/offer").text("/secret");
        String recovery = person.api()
                .put("/me/two-step", "secret", secret, "code", Codes.of(secret, 0), "currentPassword", App.PASSWORD)
                .expect(200)
                .text("/recoveryCodes/0");
        Api api = app.anonymous()
                .withToken(app.anonymous()
                        .post("/tokens", "email", person.email(), "password", App.PASSWORD, "code", recovery)
                        .text("/token"));

        for (String path : List.of("/me/two-step/off", "/me/two-step/recovery-codes")) {
            api.post(path, "code", "wrong", "currentPassword", App.PASSWORD).expect(422, "SIGN_IN.CODE_WRONG");
        }

        assertThat(app.admin().get("/audit-log?kind=CODE_FAILED").each("/subject"))
                .filteredOn(name::equals)
                .hasSize(2);
    }
}
