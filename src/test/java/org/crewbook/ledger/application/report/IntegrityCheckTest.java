package org.crewbook.ledger.application.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.crewbook.platform.operator.IntegrityCheckService;
import org.crewbook.platform.operator.OperatorCommand;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Hledger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check and the journal, against books that are sound and books with a planted fault. */
class IntegrityCheckTest {

    private static App app;

    @BeforeAll
    static void booksWithEverythingInThem() {
        app = App.empty(Database.H2);
        Api api = app.admin();
        api.post("/units", "code", "H2O", "name", "Water", "decimals", 3).expect(201);
        api.put("/exchange-rates/USD/H2O", "rate", "1.001").expect(200);
        api.put("/transfer-rules/USD", "feeFixed", "1", "reviewAbove", "500").expect(200);
        String fund = api.account("Fund", null, "2000");
        for (String typed : List.of(
                "a  b\t; c",
                "(x) [y]",
                "* ! : | # @ = \"q\"",
                "日本\u3000\u3000語\u2028x",
                "; date:1999-99-99",
                "\u200b:")) {
            String account = api.account(typed, api.person(typed), "1000", typed.length() % 2 == 0 ? "H2O" : "JPY");
            api.post(
                            "/transfers",
                            "fromId",
                            fund,
                            "toId",
                            api.account(typed, null, "0", "H2O"),
                            "amount",
                            Api.usd("1"),
                            "exchange",
                            true,
                            "note",
                            typed)
                    .expect(201);
            api.post(
                            "/accounts/" + account + "/withdrawals",
                            "amount",
                            Api.money("1", typed.length() % 2 == 0 ? "H2O" : "JPY"),
                            "note",
                            typed)
                    .expect(201);
        }
        api.post("/transfers/" + api.get("/transfers").text("/items/0/id") + "/reverse")
                .expect(200);
        api.post("/tasks", "title", "Paid; work", "reward", Map.of("amount", Api.usd("5"), "fromAccountId", fund))
                .expect(201);
        api.transfer(fund, api.account("Other", null, "0"), "600").expect(202);
        api.queued("Waiting", api.personWithOpenTasks("Mina", 3));
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @Test
    void hledgerAcceptsTheJournalWhateverPeopleTypedAndAgreesWithEveryBalance() throws Exception {
        app.assertBooksBalance();
        Hledger.assertAgreesWith(app.admin());
    }

    @Test
    void hledgerWouldNoticeAWrongBalance() throws Exception {
        String journal = app.admin().get("/exports/journal").body();

        assertThat(Hledger.run(journal.replace("= 999 JPY", "= 998 JPY"), "check", "-s")
                        .output())
                .contains("balance assertion");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            UPDATE account SET balance = balance + ? WHERE name = 'Fund'                | its entries sum to
            UPDATE entry SET amount = amount + ? WHERE amount >= 2000                   | sums to
            UPDATE entry SET balance_after = balance_after + ? WHERE amount = 2000      | the entries up to it
            UPDATE account SET held = held + ? WHERE name = 'Fund'                      | its orders come to
            UPDATE stake SET amount = amount + ?                                        | open rewards come to
            UPDATE account SET credit_limit = credit_limit - ? WHERE name = 'Other'     | below its limit
            UPDATE transfer SET credited = credited + ?                                 | credited
            UPDATE workload SET task_limit = task_limit - ?                             | Mina holds 3 open tasks
            UPDATE workload SET task_limit = task_limit + ?                             | both a free slot and a queue
            """)
    void theCheckFindsAPlantedFault(String damage, String finding) {
        app.jdbc().sql(damage).param(1).update();
        OperatorCommand.Report report = app.bean(IntegrityCheckService.class).run(List.of());
        app.jdbc().sql(damage).param(-1).update();

        assertThat(report.succeeded()).isFalse();
        assertThat(report.text()).contains(finding);
    }
}
