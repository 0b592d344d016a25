package org.crewbook.platform.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.time.Instant;
import org.crewbook.shared.Role;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.ScriptedSmtp;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.Test;

class MailTest {

    @Test
    void mailWaitsWhileTheServerIsDownThenArrivesOnceInTheRecipientsLanguage() throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        GreenMail smtp = new GreenMail(new ServerSetup(port, "127.0.0.1", ServerSetup.PROTOCOL_SMTP));
        try (App app = App.withAdmin(
                Database.H2,
                "--spring.mail.host=127.0.0.1",
                "--spring.mail.port=" + port,
                "--crewbook.base-url=https://crew.example.org/")) {
            Api api = app.admin();
            App.Login mina = app.login(Role.MEMBER);
            mina.api().put("/me/language", "language", "ja").expect(200);
            String id = api.task("<b>Oil</b> & wipe", mina.id());

            await().atMost(Duration.ofSeconds(30))
                    .until(() -> api.get("/outbox").text("/items/0/lastError") != null);
            api.outside("GET", "/actuator/health", null).expect(200);
            smtp.start();
            app.travelTo(Instant.now().plusSeconds(600).toString());
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> api.get("/outbox").text("/items/0/status").equals("SENT"));

            assertThat(smtp.getReceivedMessages()).hasSize(1);
            MimeMessage mail = smtp.getReceivedMessages()[0];
            Multipart versions =
                    (Multipart) ((Multipart) mail.getContent()).getBodyPart(0).getContent();
            assertThat(mail.getAllRecipients()[0]).hasToString(mina.email());
            assertThat(mail.getSubject()).contains("<b>Oil</b> & wipe").containsPattern("\\p{IsHiragana}");
            assertThat((String) versions.getBodyPart(0).getContent()).contains("https://crew.example.org/tasks/" + id);
            assertThat((String) versions.getBodyPart(1).getContent())
                    .contains("&lt;b&gt;Oil&lt;/b&gt; &amp; wipe", "lang=\"ja\"");
        } finally {
            smtp.stop();
        }
    }

    @Test
    void nothingIsWrittenForARefusalForOnesOwnDoingOrForAKindThatIsTurnedOff() {
        App app = App.shared();
        App.Login mina = app.login(Role.MEMBER);
        mina.api().task("Own doing", mina.id());
        try (Visitor visitor = app.visitorAs(mina.email())) {
            visitor.open("/profile/notifications")
                    .post("/profile/notifications", "inApp", "ASSIGNED", "byMail", "PROMOTED");
        }

        app.admin().task("In the app only", mina.id());
        String third = app.admin().task("In the app too", mina.id());
        app.admin().post("/tasks", "title", "Refused", "assigneeId", mina.id()).expect(422);
        app.admin().queued("By mail only", mina.id());
        app.admin().post("/tasks/" + third + "/complete");

        assertThat(mina.api().get("/notifications").each("/kind")).containsExactly("ASSIGNED", "ASSIGNED");
        assertThat(app.jdbc()
                        .sql("SELECT subject FROM mail WHERE recipient = ?")
                        .param(mina.email())
                        .query(String.class)
                        .list())
                .containsExactly("Next from your queue: “By mail only”");
    }

    @Test
    void anAdminSeesWhyMailFailsAndCanSendEvenARefusedInvitationAgain() throws IOException {
        try (ScriptedSmtp smtp = new ScriptedSmtp().answers("RCPT", "550 5.1.1 No such user");
                App app = App.withAdmin(
                        Database.H2, "--spring.mail.host=127.0.0.1", "--spring.mail.port=" + smtp.port());
                Visitor admin = app.visitorAs(App.ADMIN_EMAIL)) {
            Api api = app.admin();
            String noor = "/people/"
                    + api.post("/people", "name", "Noor", "email", "noor@example.org")
                            .id();
            assertThat(admin.open(noor).click("#LinkForm button").notice())
                    .contains("in the outbox")
                    .doesNotContain("mailed");
            String link = admin.element("#Secret").getAttribute("value");
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> api.get("/outbox").text("/items/0/status").equals("REFUSED"));
            String invitation = "/outbox/" + api.get("/outbox").text("/items/0/id");

            assertThat(admin.open(noor).text("#FailingMail")).contains("No such user");
            assertThat(admin.open("/settings").click("#TestMail").notice()).contains("was not sent", "No such user");

            smtp.answers("RCPT", "250 OK");
            api.post(invitation + "/retry").expect(200);
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> api.get(invitation).text("/status").equals("SENT"));
            assertThat(smtp.messages.get(0).replace("=\n", "")).contains(link);
            api.post(invitation + "/retry").expect(422, "MAIL.NOT_FAILED");
            assertThat(admin.open("/settings").click("#TestMail").notice())
                    .contains("accepted the mail for " + App.ADMIN_EMAIL);
        }
    }
}
