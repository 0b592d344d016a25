package org.crewbook.people.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import java.util.Map;
import org.crewbook.platform.operator.OperatorCommand;
import org.crewbook.shared.Role;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Codes;
import org.crewbook.testing.Database;
import org.crewbook.testing.Race;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.Test;

class TwoStepTest {
    private static final App APP = App.shared();

    private record Paired(String secret, String firstCode, String recovery) {}

    @Test
    void aTokenNeedsACodeAndNoCodeWorksTwice() {
        App.Login mina = APP.login(Role.MEMBER);
        Paired paired = pair(mina.api());

        mina.api().get("/me").expect(401);
        token(APP, mina.email(), null).expect(401, "SIGN_IN.CODE_NEEDED");
        token(APP, mina.email(), paired.firstCode()).expect(401, "SIGN_IN.CODE_WRONG");
        String next = Codes.of(paired.secret(), 1);
        assertThat(Race.statuses(Race.of(3, runner -> token(APP, mina.email(), next))))
                .isEqualTo(Map.of(201, 1L, 401, 2L));
        Api again = APP.anonymous()
                .withToken(
                        token(APP, mina.email(), paired.recovery()).expect(201).text("/token"));
        token(APP, mina.email(), paired.recovery()).expect(401, "SIGN_IN.CODE_WRONG");
        assertThat(again.get("/me/two-step").text("/recoveryCodesLeft")).isEqualTo("9");
        assertThat(APP.admin().get("/audit-log?kind=CODE_FAILED").each("/subject"))
                .isNotEmpty();
    }

    @Test
    void neitherAPasswordNorAResetLinkIsEnoughOnAPage() {
        App.Login mina = APP.login(Role.MEMBER);
        Paired paired = pair(mina.api());
        String link =
                APP.admin().post("/people/" + mina.id() + "/link").expect(201).text("/link");

        try (Visitor visitor = APP.visitorAs(mina.email())) {
            assertThat(visitor.path()).isEqualTo("/login/code");
            assertThat(visitor.open("/tasks").path()).isEqualTo("/login");
            visitor.open(URI.create(link).getPath())
                    .type("password", "a wholly new passphrase")
                    .submit();
            assertThat(visitor.path()).isEqualTo("/login/code");
            assertThat(visitor.type("code", "000000").submit().errorAt("code")).startsWith("That code is wrong");
            assertThat(visitor.type("code", Codes.of(paired.secret(), 1))
                            .submit()
                            .sees("#UserMenu"))
                    .isTrue();
        }
    }

    @Test
    void aFloodOfCodesIsRefusedAndAnAdminCanHelpSomeoneWhoLostTheirs() {
        App.Login mina = APP.login(Role.MEMBER);
        pair(mina.api());
        for (int guess = 0; guess < 5; guess++) {
            token(APP, mina.email(), "wrong").expect(401);
        }
        token(APP, mina.email(), "wrong").expect(429);

        APP.admin().delete("/people/" + mina.id() + "/two-step").expect(204);
        token(APP, mina.email(), null).expect(201);
    }

    @Test
    void theOperatorCanTurnItOff() {
        App.Login mina = APP.login(Role.MEMBER);
        pair(mina.api());
        OperatorCommand command = APP.context().getBean("resetTwoStepCommand", OperatorCommand.class);

        assertThat(command.run(List.of("nobody@example.org")).succeeded()).isFalse();
        assertThat(command.run(List.of(mina.email())).succeeded()).isTrue();
        token(APP, mina.email(), null).expect(201);
    }

    @Test
    void whereItIsRequiredATreasurerWithoutItIsOnlyAMember() {
        try (App app = App.empty(Database.POSTGRESQL)) {
            App.Login tomas = app.login(Role.TREASURER);
            app.admin().put("/membership", "twoStepRequired", true).expect(422, "TWO_STEP.YOURS_FIRST");
            Api admin = app.anonymous()
                    .withToken(token(app, App.ADMIN_EMAIL, pair(app.admin()).recovery())
                            .text("/token"));
            tomas.api().get("/bank-lines").expect(200);

            admin.put("/membership", "twoStepRequired", true).expect(200);

            tomas.api().get("/bank-lines").expect(403);
            try (Visitor visitor = app.visitorAs(tomas.email())) {
                assertThat(visitor.text(".call-out")).startsWith("Your role needs a passkey or two-step sign-in");
            }
            app.anonymous()
                    .withToken(token(app, tomas.email(), pair(tomas.api()).recovery())
                            .text("/token"))
                    .get("/bank-lines")
                    .expect(200);
        }
    }

    private static Paired pair(Api own) {
        String secret = own.get("/me/two-step/offer").text("/secret");
        String code = Codes.of(secret, 0);
        return new Paired(
                secret,
                code,
                own.put("/me/two-step", "secret", secret, "code", code, "currentPassword", App.PASSWORD)
                        .expect(200)
                        .text("/recoveryCodes/0"));
    }

    private static Answer token(App app, String email, String code) {
        return app.anonymous().post("/tokens", "email", email, "password", App.PASSWORD, "code", code);
    }
}
