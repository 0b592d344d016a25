package org.crewbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.crewbook.testing.App;
import org.crewbook.testing.Folders;
import org.crewbook.testing.Jar;
import org.crewbook.testing.ProductionInstall;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.Test;

/** The first hour with Crewbook, installed as for production, under a context path and with JavaScript off. */
class NewcomerIT {

    private static final Map<String, String> SETTINGS = Map.of("SERVER_SERVLET_CONTEXT_PATH", "/crew");

    @Test
    void setsUpWorksRestartsAndFindsEverythingStillThere() throws Exception {
        Path folder = Folders.scratch();
        try (Visitor visitor = new Visitor("")) {
            String link;
            try (Jar first = start(folder)) {
                assertThat(visitor.movedTo(first.url()).open("/").text("h1")).isEqualTo("Crewbook is not set up yet");
                link = first.await("set it up: \\S+/crew(/setup/\\S+)\\n");
                setUp(visitor.open(link));
                fillSomeonesSlots(visitor);
                moveMoney(visitor);
                visitor.follow("Türkçe");
                assertThat(visitor.attributes("a[href]:not(.skip-link), link", "href"))
                        .allMatch(href -> href.startsWith("/crew/"));
                assertThat(first.output()).hasLineCount(2);
            }
            try (Jar second = start(folder);
                    Visitor returning = new Visitor(second.url())) {
                assertThat(returning.open(link).status()).isEqualTo(404);
                returning.signIn("ayse@example.org", App.PASSWORD);

                assertThat(returning.text("h1")).isEqualTo("Görevler");
                assertThat(returning.texts("#TaskList .list-group-item-heading"))
                        .containsExactly("Job 3", "Job 2", "Job 1");
                assertThat(returning.open("/accounts").texts("#AccountList tbody .amount"))
                        .containsExactly("₺1.200,00", "₺34,50");
                assertThat(second.output()).hasLineCount(1);
            }
        }
        assertThat(Files.readString(folder.resolve("classes.log")))
                .as("Spring's generated wiring, from the archive of classes")
                .containsPattern("PreparedWiring__ApplicationContextInitializer source: shared objects file");
    }

    private static Jar start(Path folder) throws IOException, InterruptedException {
        return ProductionInstall.start(folder, SETTINGS, "-Xlog:class+load:file=classes.log::filecount=0");
    }

    private static void setUp(Visitor visitor) {
        visitor.type("name", "Ayşe")
                .type("email", "ayse@example.org")
                .type("password", "weak")
                .type("organisation", "Atölye");
        visitor.choose("currency", "TRY").choose("timeZone", "Europe/Istanbul").submit();
        assertThat(visitor.errorAt("password")).contains("too weak");
        assertThat(visitor.type("password", App.PASSWORD).submit().notice()).startsWith("Atölye is ready.");
    }

    private static void fillSomeonesSlots(Visitor visitor) {
        visitor.follow("People")
                .follow("Add person")
                .type("name", "Mina")
                .submit()
                .follow("Tasks");
        for (int number = 1; number <= 4; number++) {
            visitor.follow("New task")
                    .type("title", "Job " + number)
                    .choose("assigneeId", "Mina")
                    .submit();
        }
        assertThat(visitor.errorAt("assigneeId")).startsWith("Mina already has 3 active tasks.");
    }

    private static void moveMoney(Visitor visitor) {
        visitor.follow("Money")
                .follow("Open account")
                .type("name", "Tab")
                .choose("ownerId", "Mina")
                .submit();
        visitor.follow("Money").follow("Open account").type("name", "Fund").submit();
        visitor.follow("Deposit").type("amount", "1,234.50").submit().click("#Confirm");
        visitor.follow("New transfer")
                .choose("toId", "Mina")
                .type("amount", "34.5")
                .submit()
                .click("#Confirm");
        assertThat(visitor.notice()).contains("34.50 was sent.");
    }
}
