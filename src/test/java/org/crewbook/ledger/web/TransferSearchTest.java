package org.crewbook.ledger.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.crewbook.platform.database.WordIndex;
import org.crewbook.shared.Role;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

class TransferSearchTest {
    @ParameterizedTest
    @EnumSource
    void findsByNoteReferenceAndAccountWhetherIndexedYetOrNot(Database database) {
        try (App app = App.empty(database)) {
            Api api = app.admin();
            App.Login mina = app.login(Role.MEMBER, "Mina Okafor");
            String fund = api.account("Fund", null, "100");
            String hers = api.account("Tab", mina.id(), "0");
            String other = api.account("Kiln", null, "0");
            String clay = send(api, fund, hers, "Red clay");
            String glaze = send(api, fund, other, "Red glaze");
            Runnable check = () -> {
                assertThat(found(api, "red")).containsExactly(glaze, clay);
                assertThat(found(api, "RED cla")).containsExactly(clay);
                assertThat(found(api, "okafor")).containsExactly(clay);
                assertThat(found(api, "kiln red")).containsExactly(glaze);
                assertThat(found(api, "kiln clay")).isEmpty();
                assertThat(found(api, glaze.toLowerCase(Locale.ROOT))).containsExactly(glaze);
                assertThat(found(api, clay.substring(0, 7))).containsExactly(clay);
                assertThat(found(mina.api(), "red")).containsExactly(clay);
            };
            check.run();

            new TransactionTemplate(app.bean(PlatformTransactionManager.class)).executeWithoutResult(status -> {
                app.jdbc()
                        .sql("UPDATE transfer_backlog SET last_position = (SELECT MAX(position) FROM transfer)")
                        .update();
                app.jdbc().sql("DELETE FROM transfer_word").update();
            });
            check.run();

            app.runJobs();
            assertThat(app.count("transfer_word")).isEqualTo(4);
            check.run();

            makeCommon(app, "red");
            check.run();
        }
    }

    private static void makeCommon(App app, String word) {
        new TransactionTemplate(app.bean(PlatformTransactionManager.class))
                .executeWithoutResult(status -> LongStream.rangeClosed(1, WordIndex.RARE)
                        .forEach(number -> new WordIndex("transfer_word", "position").add(app.jdbc(), -number, word)));
    }

    private static String send(Api api, String from, String to, String note) {
        return api.post("/transfers", "fromId", from, "toId", to, "amount", Api.usd("1"), "note", note)
                .expect(201)
                .text("/reference");
    }

    private static List<String> found(Api api, String words) {
        return api.get("/transfers?q=" + URLEncoder.encode(words, UTF_8))
                .expect(200)
                .each("/reference");
    }
}
