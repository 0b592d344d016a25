import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.awaitility.Awaitility;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;

/** A mail server that is down until it is started, and a member who is sent a mail for each task they are given. */
final class Smtp implements AutoCloseable {
    private final int port = Ports.free();
    private final GreenMail server = new GreenMail(new ServerSetup(port, "127.0.0.1", ServerSetup.PROTOCOL_SMTP));

    Map<String, String> addTo(Map<String, String> settings) {
        Map<String, String> all = new HashMap<>(settings);
        all.putAll(Map.of("SPRING_MAIL_HOST", "127.0.0.1", "SPRING_MAIL_PORT", Integer.toString(port)));
        return all;
    }

    void start() {
        server.start();
    }

    /** Gives a new member a task with that title, which sends them a mail. */
    static void causeMail(Api api, String title) {
        String person = api.post(
                        "/people",
                        "name",
                        "Reader",
                        "email",
                        UUID.randomUUID() + "@example.org",
                        "password",
                        App.PASSWORD)
                .expect(201)
                .id();
        api.task(title, person);
    }

    /** Waits for a mail about each, and a little longer for any second one. */
    void requireOneEach(List<String> titles) {
        Awaitility.await()
                .atMost(Duration.ofMinutes(2))
                .until(() -> titles.stream().allMatch(title -> received(title) > 0));
        Report.pause(3000);
        titles.forEach(title -> Report.require(received(title) == 1, "one mail came about " + title));
    }

    private long received(String title) {
        return Arrays.stream(server.getReceivedMessages())
                .filter(mail -> subjectOf(mail).contains(title))
                .count();
    }

    private static String subjectOf(MimeMessage mail) {
        try {
            return mail.getSubject();
        } catch (MessagingException unreadable) {
            throw new IllegalStateException(unreadable);
        }
    }

    @Override
    public void close() {
        server.stop();
    }
}
