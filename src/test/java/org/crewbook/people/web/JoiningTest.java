package org.crewbook.people.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.net.URI;
import java.time.Duration;
import java.util.UUID;
import java.util.regex.Pattern;
import org.crewbook.shared.Role;
import org.crewbook.testing.Answer;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.TestClock;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Registering, being invited and changing one's address, with a real mail server. */
class JoiningTest {
    private static final GreenMail SMTP =
            new GreenMail(new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTP).dynamicPort());
    private static App app;

    private final String email = UUID.randomUUID() + "@example.org";

    @BeforeAll
    static void start() {
        SMTP.start();
        app = App.withAdmin(
                Database.H2,
                "--spring.mail.host=127.0.0.1",
                "--spring.mail.port=" + SMTP.getSmtp().getPort());
    }

    @AfterAll
    static void stop() {
        app.close();
        SMTP.stop();
    }

    @Test
    void someoneWhoWasInvitedGetsANewLinkByAsking() {
        String noor =
                app.admin().post("/people", "name", "Noor", "email", email).id();
        forgot(email).expect(200);
        assertThat(app.count("mail WHERE recipient = ?", email))
                .as("before any invitation")
                .isZero();
        app.admin().post("/people/" + noor + "/link").expect(201);

        forgot(email).expect(200);

        assertThat(app.count("mail WHERE recipient = ? AND subject LIKE 'You are invited%'", email))
                .isEqualTo(2);
    }

    @Test
    void nobodyRegistersByDefault() {
        register(App.shared(), email).expect(422, "REGISTRATION.CLOSED");
    }

    @Test
    void openRegistrationVerifiesTheAddressThenWelcomes() {
        app.admin().put("/membership", "joining", "OPEN").expect(200);
        try (Visitor visitor = new Visitor(app.url())) {
            visitor.open("/login")
                    .follow("Join")
                    .type("name", "Noor")
                    .type("email", email)
                    .type("password", "Password1!")
                    .submit();
            assertThat(visitor.errorAt("password")).contains("too common");
            visitor.type("password", App.PASSWORD).submit();
            app.anonymous()
                    .post("/tokens", "email", email, "password", App.PASSWORD)
                    .expect(401);

            String link = pathIn(mail(email, "Confirm your address"));
            assertThat(visitor.open(link)
                            .type("password", "somebody else’s guess")
                            .submit()
                            .sees("#UserMenu"))
                    .isFalse();
            assertThat(visitor.type("password", App.PASSWORD).submit().notice()).startsWith("Welcome");
            assertThat(visitor.open(link).status()).isEqualTo(404);
        }
        assertThat(mail(email, "Welcome")).contains("now a member");
        assertThat(app.anonymous().signIn(email, App.PASSWORD).get("/me").text("/role"))
                .isEqualTo("MEMBER");
    }

    @Test
    void thePublicFormsAnswerTheSameForAMemberAndAStranger() {
        app.admin().put("/membership", "joining", "OPEN").expect(200);
        String member = app.login(Role.MEMBER).email();

        assertThat(register(app, member).expect(200).body())
                .isEqualTo(register(app, email).body());
        assertThat(forgot(member).expect(200).body()).isEqualTo(forgot(email).body());
        assertThat(mail(member, "already have an account")).contains("Nothing was changed");
    }

    @Test
    void withApprovalAVerifiedAddressStillWaitsForAnAdmin() {
        app.admin().put("/membership", "joining", "APPROVAL").expect(200);
        register(app, email).expect(200);
        assertThat(app.admin().get("/registrations").each("/email")).isEmpty();

        assertThat(follow("verify-registration", mail(email, "Confirm your address"), App.PASSWORD)
                        .text("/status"))
                .isEqualTo("AWAITING_APPROVAL");
        assertThat(app.anonymous()
                        .post("/tokens", "email", email, "password", App.PASSWORD)
                        .expect(401)
                        .text("/detail"))
                .contains("waiting for an admin");
        assertThat(app.admin().get("/notifications").each("/kind")).contains("JOIN_REQUEST");
        try (Visitor admin = app.visitorAs(App.ADMIN_EMAIL)) {
            assertThat(admin.open("/settings/membership")
                            .click("#Applicants .btn-primary")
                            .notice())
                    .contains("approved");
        }
        app.anonymous()
                .post("/tokens", "email", email, "password", App.PASSWORD)
                .expect(201);
    }

    @Test
    void aResetLinkWorksOnceEndsTokensAndIsNotKept() {
        App.Login mina = app.login(Role.MEMBER);
        forgot(mina.email()).expect(200);
        String letter = mail(mina.email(), "new password");
        await().untilAsserted(
                        () -> assertThat(app.admin().get("/outbox").body()).doesNotContain(pathIn(letter)));

        follow("set-password", letter, "a wholly new passphrase").expect(200);

        follow("set-password", letter, "yet another passphrase").expect(404);
        mina.api().get("/me").expect(401);
        app.anonymous()
                .post("/tokens", "email", mina.email(), "password", "a wholly new passphrase")
                .expect(201);
    }

    @Test
    void anInvitationIsMailedAndExpires() {
        String id = app.admin().post("/people", "name", "Noor", "email", email).id();
        assertThat(app.admin().post("/people/" + id + "/link").expect(201).text("/mailed"))
                .isEqualTo("true");
        String letter = mail(email, "You are invited");

        app.travelTo(
                app.bean(TestClock.class).instant().plus(Duration.ofDays(8)).toString());

        follow("set-password", letter, App.PASSWORD).expect(404);
    }

    @Test
    void aNewAddressIsVerifiedFirstAndTheOldOneIsTold() {
        App.Login mina = app.login(Role.MEMBER);
        mina.api()
                .put("/me/email", "email", email, "currentPassword", "not my password")
                .expect(422, "PASSWORD.WRONG");
        mina.api()
                .put("/me/email", "email", email, "currentPassword", App.PASSWORD)
                .expect(200);
        assertThat(mina.api().get("/me").text("/email")).isEqualTo(mina.email());

        follow("verify-email", mail(email, "Confirm your new address"), null).expect(200);

        assertThat(app.admin().get("/people/" + mina.id()).text("/email")).isEqualTo(email);
        assertThat(mail(mina.email(), "was changed")).contains("tell an admin");
    }

    private static Answer register(App where, String address) {
        return where.anonymous().post("/public/register", "name", "Noor", "email", address, "password", App.PASSWORD);
    }

    private static Answer forgot(String address) {
        return app.anonymous().post("/public/forgot-password", "email", address);
    }

    private static Answer follow(String route, String letter, String password) {
        return app.anonymous()
                .post("/public/" + route, "secret", pathIn(letter).replaceAll(".*/", ""), "password", password);
    }

    private static String pathIn(String letter) {
        return URI.create(Pattern.compile("http\\S+")
                        .matcher(letter)
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group())
                .getPath();
    }

    /** The text of a mail, which must have an HTML version too. */
    private static String mail(String recipient, String subject) {
        return await().atMost(Duration.ofSeconds(30))
                .until(
                        () -> {
                            for (MimeMessage mail : SMTP.getReceivedMessages()) {
                                if (mail.getAllRecipients()[0].toString().equals(recipient)
                                        && mail.getSubject().contains(subject)) {
                                    Multipart versions = (Multipart) ((Multipart) mail.getContent())
                                            .getBodyPart(0)
                                            .getContent();
                                    assertThat(versions.getBodyPart(1).getContentType())
                                            .startsWith("text/html");
                                    return (String) versions.getBodyPart(0).getContent();
                                }
                            }
                            return "";
                        },
                        text -> !text.isEmpty());
    }
}
