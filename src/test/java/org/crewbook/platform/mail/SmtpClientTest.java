package org.crewbook.platform.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.testing.App;
import org.crewbook.testing.ScriptedSmtp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mail.javamail.JavaMailSenderImpl;

class SmtpClientTest {

    private final JavaMailSenderImpl settings = new JavaMailSenderImpl();

    @Test
    void anAddressWithOtherLettersGoesBySmtpUtf8AndOnlySuchAnAddressDoes() throws IOException {
        try (ScriptedSmtp smtp = new ScriptedSmtp().answers("EHLO", "250-Hello\r\n250 SMTPUTF8")) {
            assertThat(send("miloš@example.org", smtp.port())).isEqualTo(SendResult.SENT);
            assertThat(send("mina@example.org", smtp.port())).isEqualTo(SendResult.SENT);

            assertThat(smtp.commands)
                    .containsSubsequence(
                            "MAIL FROM:<crew@example.org> SMTPUTF8",
                            "RCPT TO:<miloš@example.org>",
                            "MAIL FROM:<crew@example.org>",
                            "RCPT TO:<mina@example.org>");
            assertThat(smtp.messages.get(0)).contains("To: miloš@example.org");
        }
    }

    @Test
    void withoutSmtpUtf8ItIsNotSentButADomainGoesAsPunycode() throws IOException {
        try (ScriptedSmtp smtp = new ScriptedSmtp()) {
            assertThat(send("miloš@example.org", smtp.port())).isEqualTo(SendResult.NEEDS_SMTPUTF8);
            assertThat(send("mina@straße.example", smtp.port())).isEqualTo(SendResult.SENT);

            assertThat(smtp.commands)
                    .filteredOn(command -> command.startsWith("RCPT"))
                    .containsExactly("RCPT TO:<mina@xn--strae-oqa.example>");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "RCPT|554 5.7.1 Relay access denied|WAITING",
                "RCPT|550 relay not permitted|WAITING",
                "RCPT|550 5.1.8 Sender address rejected|WAITING",
                "RCPT|530 5.7.0 Authentication required|WAITING",
                "RCPT|450 4.1.1 Try again later|WAITING",
                "RCPT|552 5.2.2 Mailbox full|WAITING",
                "RCPT|550 5.1.1 No such user|REFUSED",
                "RCPT|550 <author@example.org> unknown|REFUSED",
                "MAIL|553 5.7.1 Sender not owned by user|WAITING",
                ".|451 4.3.0 Try again|WAITING",
                ".|554 5.7.1 Rejected as spam|REFUSED"
            })
    void onlyARefusedMailboxOrMessageIsFinal(String command, String reply, MailView.Status status) throws IOException {
        try (ScriptedSmtp smtp = new ScriptedSmtp().answers(command, reply)) {
            assertThat(send("mina@example.org", smtp.port())).isEqualTo(new SendResult(status, reply));
        }
    }

    @Test
    void port465SpeaksTlsFromTheStartAndSignsIn() throws Exception {
        assumeTrue(canListenOn(465), "Only a privileged user can listen on port 465");
        GreenMail smtp = new GreenMail(new ServerSetup(465, "127.0.0.1", ServerSetup.PROTOCOL_SMTPS));
        smtp.setUser("crew@example.org", "crew", "secret");
        smtp.start();
        try {
            settings.setUsername("crew");
            settings.setPassword("secret");
            assertThat(send("mina@example.org", 465).status())
                    .as("with a certificate that nobody vouches for")
                    .isEqualTo(MailView.Status.WAITING);

            settings.getJavaMailProperties()
                    .putAll(Map.of("mail.smtp.ssl.trust", "127.0.0.1", "mail.smtp.ssl.checkserveridentity", "false"));
            assertThat(send("mina@example.org", 465)).isEqualTo(SendResult.SENT);

            settings.setPassword("wrong");
            assertThat(send("mina@example.org", 465).error()).startsWith("535");
            assertThat(smtp.getReceivedMessages()).hasSize(1);
        } finally {
            smtp.stop();
        }
    }

    private SendResult send(String recipient, int port) {
        settings.setHost("127.0.0.1");
        settings.setPort(port);
        settings.getJavaMailProperties().setProperty("mail.smtp.timeout", "10000");
        return new SmtpClient(Optional.of(settings), App.shared().bean(SettingsService.class), "crew@example.org")
                .send(new MailQueue.Item(
                        UUID.randomUUID(), recipient, "Hello", "Text", "<p>Text</p>", 0, false, null, null));
    }

    private static boolean canListenOn(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
            return socket.isBound();
        } catch (IOException denied) {
            return false;
        }
    }
}
