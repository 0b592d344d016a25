package org.crewbook.people.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.crewbook.shared.Role;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.Test;

class LeavingTest {

    private final App app = App.shared();
    private final Api api = app.admin();
    private final App.Login mina = app.login(Role.MEMBER);

    @Test
    void deletingSomeoneErasesEveryAddressThatTheyHadFromTheOutboxAndTheAuditLog() {
        String person = "/people/" + mina.id();
        app.anonymous()
                .post("/public/forgot-password", "email", mina.email().toUpperCase(Locale.ROOT))
                .expect(200);
        api.patch(person, "version", api.get(person).version(), "email", "second-" + mina.email())
                .expect(200);
        mina.api()
                .put("/me/email", "email", "third-" + mina.email(), "currentPassword", App.PASSWORD)
                .expect(200);
        assertThat(traces()).hasSize(2).doesNotContain(0L);

        api.delete(person).expect(204);

        assertThat(traces()).containsOnly(0L);
    }

    @Test
    void deactivatingAsksFirstAndTheirRightPasswordIsThenNotCalledWrong() {
        IntStream.range(0, 5).forEach(number -> api.queued("Task", mina.id()));
        try (Visitor admin = app.visitorAs(App.ADMIN_EMAIL)) {
            assertThat(admin.open("/people/" + mina.id()).click("#Deactivate").text("#DeactivationForm"))
                    .contains("2 tasks in their queue");
            mina.api().get("/me").expect(200);
            admin.submit();
        }

        assertThat(signIn(App.PASSWORD)).contains("deactivated");
        assertThat(signIn("a wrong guess at it")).contains("password is wrong");
    }

    private String signIn(String password) {
        return app.anonymous()
                .post("/tokens", "email", mina.email(), "password", password)
                .expect(401, "SIGN_IN.FAILED")
                .text("/detail");
    }

    private List<Long> traces() {
        String address = "%" + mina.email();
        return List.of(
                app.count("mail WHERE recipient LIKE ?", address),
                app.count("audit_entry WHERE LOWER(subject) LIKE ?", address));
    }
}
