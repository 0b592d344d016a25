package org.crewbook.platform.database;

import static org.assertj.core.api.Assertions.assertThat;

import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A list page takes the same few queries however many rows it shows. */
class ListQueriesTest {

    private static App app;
    private static String account;

    @BeforeAll
    static void moreThanAPageOfEverything() {
        app = App.empty(Database.H2);
        account = app.admin().account("Fund", null, "100");
        for (int number = 0; number < 55; number++) {
            String person = app.admin().personWithOpenTasks("Person " + number, 1);
            app.admin()
                    .transfer(account, app.admin().account("Tab", person, "0"), "1")
                    .expect(201);
        }
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @ParameterizedTest
    @CsvSource({
        "/tasks, #TaskList li, 9",
        "/people, #PeopleList tbody tr, 12",
        "/accounts, #Balances tbody tr, 11",
        "/transfers, #TransferList tbody tr, 10",
        "/accounts/ID, #Statement tbody tr, 13"
    })
    void aPageOfFiftyRowsTakesAtMost(String path, String row, int queries) {
        try (Visitor visitor = app.visitorAs(App.ADMIN_EMAIL)) {
            app.jdbc().sql("SET QUERY_STATISTICS FALSE").update();
            app.jdbc().sql("SET QUERY_STATISTICS TRUE").update();

            visitor.open(path.replace("ID", account));

            long made = app.jdbc()
                    .sql(
                            "SELECT SUM(execution_count) FROM information_schema.query_statistics WHERE UPPER(sql_statement) LIKE 'SELECT%' AND sql_statement NOT LIKE '%scheduled_tasks%' AND sql_statement NOT LIKE '%task_reminder%' AND sql_statement NOT LIKE '%FROM webhook%' AND sql_statement NOT LIKE '%mailing_recipient%'")
                    .query(Long.class)
                    .single();
            assertThat(made).isBetween(1L, (long) queries);
            assertThat(visitor.texts(row)).hasSize(50);
            assertThat(visitor.follow("Next page").texts(row)).hasSizeBetween(5, 6);
        }
    }
}
