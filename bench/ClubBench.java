import static java.nio.charset.StandardCharsets.UTF_8;

import com.icegreen.greenmail.user.GreenMailUser;
import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import java.time.Duration;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.awaitility.Awaitility;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Folders;

/** Imports, charges and writes to a club, and to one of ten times its size, until a mail server has every mail. */
final class ClubBench {

    private static final int SMALL = 500;
    private static final double MOST_TIMES_AS_LONG = 12;

    private final Queue<String> received = new ConcurrentLinkedQueue<>();
    private final Map<String, Double> seconds = new LinkedHashMap<>();
    private final int size;

    private ClubBench(int size) {
        this.size = size;
    }

    public static void main(String[] arguments) {
        Map<String, Double> small = new ClubBench(SMALL).run();
        new ClubBench(10 * SMALL).run().forEach((work, large) -> {
            double times = large / small.get(work);
            Report.mark(
                    times <= MOST_TIMES_AS_LONG,
                    "%s: %.2f s, then %.2f s, %.1f times as long",
                    work,
                    small.get(work),
                    large,
                    times);
        });
    }

    private Map<String, Double> run() {
        GreenMail smtp = new GreenMail(new ServerSetup(Ports.free(), "127.0.0.1", ServerSetup.PROTOCOL_SMTP));
        smtp.start();
        // One mailbox takes everything, since the mail server slows down with thousands of them.
        GreenMailUser mailbox = smtp.setUser("all@example.org", "all");
        smtp.getUserManager().setMessageDeliveryHandler((message, to) -> {
            received.add(to.getEmail());
            return mailbox;
        });
        Map<String, String> settings = new LinkedHashMap<>(Server.on(Folders.scratch()));
        settings.put("SPRING_MAIL_HOST", "127.0.0.1");
        settings.put("SPRING_MAIL_PORT", Integer.toString(smtp.getSmtp().getPort()));
        try (Server server = new Server(settings, "-Xmx512m")) {
            Api api = server.admin();
            time(
                    "Importing nine columns",
                    () -> api.upload("/imports/people?newFields=true", sheet()).expect(201));
            String group = api.get("/groups").text("/items/0/id");
            charge(api, group);
            write(server, group);
            Report.print(
                    "With %,d people the new-task form is %d KB",
                    size, server.browser().get("/tasks/new").expect(200).body().length() / 1000);
            Report.found("\"sound\":(true)", api.get("/check").expect(200).body());
        } finally {
            smtp.stop();
        }
        return seconds;
    }

    private void charge(Api api, String group) {
        api.put("/bank-details", "holder", "Rowers", "iban", "NL91ABNA0417164300")
                .expect(200);
        Map<String, Object> charge = Map.of(
                "text", "Dues",
                "amount", Api.money("60", "EUR"),
                "toId", api.account("Fund", null, "0", "EUR"),
                "groupId", group,
                "dueOn", LocalDate.now().plusDays(14).toString());
        Object[] fields = charge.entrySet().stream()
                .flatMap(field -> List.of(field.getKey(), field.getValue()).stream())
                .toArray();
        time("Charging everyone", () -> api.post("/charges", fields).expect(201));
        // They begin with the next minute's jobs.
        await(() -> !received.isEmpty());
        time("Their requests to pay, from the first mail to the last", () -> await(() -> received.size() == size));
        received.clear();
    }

    private void write(Server server, String group) {
        time("A mailing, until the last mail", () -> {
            server.admin()
                    .post("/mailings", "subject", "News", "text", "Dear {name}, you owe {owed}.", "groupId", group)
                    .expect(201);
            await(() -> received.size() >= size / 10);
            long start = System.nanoTime();
            Api.at(server.url())
                    .post("/public/forgot-password", "email", App.ADMIN_EMAIL)
                    .expect(200);
            await(() -> received.contains(App.ADMIN_EMAIL));
            Report.print(
                    "A password reset amid %,d mails took %.1f s, with %,d still to go",
                    size, Report.secondsSince(start), size + 1 - received.size());
            await(() -> received.size() == size + 1);
        });
    }

    private byte[] sheet() {
        return IntStream.range(0, size)
                .mapToObj(
                        "%1$d,Rower,No%1$d,r%1$d@example.org,0171 %1$d,Quay %1$d,2020-01-15,Adults,1990-01-20\n"
                                ::formatted)
                .collect(Collectors.joining("", "No,First name,Surname,E-mail,Phone,Address,Joined,Groups,Born\n", ""))
                .getBytes(UTF_8);
    }

    private static void await(BooleanSupplier condition) {
        Awaitility.await()
                .atMost(Duration.ofMinutes(15))
                .pollInterval(Duration.ofMillis(50))
                .until(condition::getAsBoolean);
    }

    private void time(String work, Runnable action) {
        long start = System.nanoTime();
        action.run();
        seconds.put(work, Report.secondsSince(start));
    }
}
