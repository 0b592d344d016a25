package org.crewbook.overview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.GreenMailUtil;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.people.application.SetUpService;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Browser;
import org.crewbook.testing.Database;
import org.crewbook.testing.Visitor;
import org.htmlunit.html.HtmlRadioButtonInput;
import org.junit.jupiter.api.Test;

/** A secretary's first evening and the mail that follows, from an empty install, with JavaScript off and a real mail server. */
class AClubsFirstRunTest {

    private static final int MEMBERS = 120;
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final GreenMail smtp = new GreenMail(new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTP));
    private App app;
    private Api api;

    @Test
    void importsChargesTwoRatesTakesPaymentsRemindsAndWrites() throws Exception {
        smtp.start();
        List<String> settings = new ArrayList<>(Database.H2.create());
        settings.addAll(List.of(
                "--spring.mail.host=127.0.0.1",
                // This server's answer to EHLO takes 40 ms.
                "--spring.mail.properties.mail.smtp.ehlo=false",
                "--spring.mail.port=" + smtp.getSmtp().getPort()));
        try (App started = App.start(settings);
                Visitor admin = new Visitor(started.url())) {
            app = started;
            setUp(admin);
            api = app.admin();
            importMembers(admin);
            chargeDues(admin);
            takePaymentsAndRemind(admin);
            writeNews(admin);
            inviteTheJuniors(admin);
            app.assertBooksBalance();
        } finally {
            smtp.stop();
        }
    }

    private void setUp(Visitor admin) {
        admin.open(app.bean(SetUpService.class).issueLink())
                .type("name", "Ada")
                .type("email", App.ADMIN_EMAIL)
                .type("password", App.PASSWORD)
                .type("organisation", "Rowers")
                .choose("currency", "EUR");
        ((HtmlRadioButtonInput) admin.element("[name=kind][value=CLUB]")).setChecked(true);
        admin.submit();
        assertThat(admin.open("/").texts("#FirstSteps a"))
                .containsExactly("Add people", "Test the mail", "Enter your bank details", "Set up dues");
        assertThat(admin.texts(".sections a")).containsExactly("Home", "Tasks", "Board", "People", "Money");
        admin.follow("Enter your bank details")
                .type("iban", "NL91 ABNA 0417 1643 00")
                .submit();
    }

    private void importMembers(Visitor admin) {
        String rows = IntStream.rangeClosed(1, MEMBERS)
                .mapToObj(number -> "%d,Rower,No%03d,%s,0171 %d,Quay %d,2020-01-15,%s,1990-01-20\n"
                        .formatted(
                                number,
                                number,
                                number == 7 ? "" : "r" + number + "@example.org",
                                number,
                                number,
                                number <= 100 ? "Adults" : "Juniors"))
                .collect(Collectors.joining());
        admin.open("/home")
                .follow("Add people")
                .pickFile(
                        "list.csv",
                        ("No,First name,Surname,E-mail,Phone,Address,Joined,Category,Born\n" + rows).getBytes(UTF_8))
                .submit();
        assertThat(admin.sees("#Warnings")).isFalse();
        assertThat(admin.click("#Import").notice()).isEqualTo("120 people were added.");
    }

    private void chargeDues(Visitor admin) throws Exception {
        Map.of("Adults", "60", "Juniors", "25").forEach((group, rate) -> {
            admin.open("/plans/new")
                    .type("name", group + " dues")
                    .choose("fromId", group)
                    .type("amount", rate)
                    .choose("every", "YEAR")
                    .submit();
            assertThat(admin.text("#Asked summary")).startsWith(group.equals("Adults") ? "99 get" : "20 get");
            admin.click("#Confirm");
        });
        app.runJobs();
        awaitMail(MEMBERS - 1);
        MimeMessage request = mailTo("r1@example.org").get(0);
        assertThat(request.getSubject()).isEqualTo("Please pay €60.00 to Rowers");
        assertThat(GreenMailUtil.getWholeMessage(request))
                .contains("Content-ID: <qr>")
                .doesNotContain("List-Unsubscribe");
        assertThat(api.get("/arrears").text("/total")).isEqualTo("0");
    }

    private void takePaymentsAndRemind(Visitor admin) {
        admin.open("/charges?q=No001").click("#ChargeList [value=CASH]");
        admin.open("/charges?q=No120").click("#ChargeList [value=BANK]");
        assertThat(admin.open("/accounts").text("#Funds tbody")).isEqualTo("General fund €85.00");

        assertThat(admin.open("/charges").click("#Remind button").notice())
                .startsWith("Reminders for 117 people")
                .contains("1 person has no address");
        app.runJobs();
        awaitMail(MEMBERS - 1 + 2 + 117);
    }

    private void writeNews(Visitor admin) throws Exception {
        smtp.purgeEmailFromAllMailboxes();
        api.patch(
                        "/people/" + api.get("/people?q=No002").text("/items/0/id"),
                        "version",
                        api.get("/people?q=No002").json().at("/items/0/version").asLong(),
                        "name",
                        "<b>*Two*</b>")
                .expect(200);
        admin.open("/mailings/new")
                .choose("to", "Adults")
                .type("subject", "For {name}")
                .type("text", "**Dear** {name}, you owe {owed}. {nmae}")
                .submit();
        assertThat(admin.text("#UnknownFields")).endsWith("{nmae}");
        assertThat(admin.text("#Unreachable")).contains("Rower No007");
        String preview = admin.path();
        assertThat(admin.click("#Send").notice()).isEqualTo("Mail for 99 people is queued.");
        app.anonymous().post("/public/forgot-password", "email", App.ADMIN_EMAIL);
        assertThat(admin.open(preview).notice()).contains("already confirmed");
        awaitMail(100);
        assertThat(Arrays.asList(smtp.getReceivedMessages())).hasSize(100);
        assertThat(app.count("mail WHERE NOT bulk AND recipient = ?", App.ADMIN_EMAIL))
                .isOne();

        MimeMessage news = mailTo("r2@example.org").get(0);
        Multipart versions =
                (Multipart) ((Multipart) news.getContent()).getBodyPart(0).getContent();
        assertThat((String) versions.getBodyPart(1).getContent())
                .contains("<strong>Dear</strong> &lt;b&gt;*Two*&lt;/b&gt;, you owe €60.00.");
        assertThat(news.getHeader("List-Unsubscribe-Post", null)).isEqualTo("List-Unsubscribe=One-Click");
        String link = URI.create(news.getHeader("List-Unsubscribe", null).replaceAll("[<>\\s]", ""))
                .getPath();
        Browser.at(app.url()).get(link).expect(200);
        assertThat(app.count("news_opt_out")).isZero();
        Browser.at(app.url()).send(link, "List-Unsubscribe", "One-Click").expect(200);

        await().atMost(PATIENCE)
                .until(() -> api.get("/mailings").text("/items/0/sent").equals("99"));
        assertThat(api.post("/mailings/preview", "subject", "More", "text", "News", "everyone", true)
                        .text("/unsubscribed/0/name"))
                .isEqualTo("<b>*Two*</b>");
        assertThat(api.post("/mailings/preview", "subject", "Pay", "text", "{link}", "owing", true)
                        .json()
                        .get("recipients"))
                .hasSize(117);
    }

    private void inviteTheJuniors(Visitor admin) {
        admin.open("/people?q=Juniors").tickBox("#PeopleList .pick").click("[value=INVITE]");
        assertThat(admin.click("#Invite").notice()).isEqualTo("1 invitation is in the outbox.");
        admin.open("/people")
                .tick("all")
                .click("[value=CHARGE]")
                .type("text", "Oars")
                .type("amount", "2")
                .submit();
        assertThat(admin.text("#PreviewTotal")).isEqualTo("121 people are charged €2.00: €242.00 in all.");
        api.post("/people/" + api.get("/people?q=No003").text("/items/0/id") + "/deactivate")
                .expect(200);
        assertThat(admin.click("#Confirm").notice()).contains("so nobody was");
    }

    private void awaitMail(int count) {
        assertThat(smtp.waitForIncomingEmail(PATIENCE.toMillis(), count)).isTrue();
        await().atMost(PATIENCE).until(() -> app.count("mail WHERE status <> 'SENT'") == 0);
        assertThat(smtp.getReceivedMessages()).hasSize(count);
    }

    private List<MimeMessage> mailTo(String address) {
        return Stream.of(smtp.getReceivedMessages())
                .filter(mail -> GreenMailUtil.getHeaders(mail).contains("To: " + address))
                .toList();
    }
}
