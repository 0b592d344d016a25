package org.crewbook.ledger.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.ledger.application.AccountQueries;
import org.crewbook.ledger.application.report.StatementQueries;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The order of the transfers, and the balances of days that are past. */
class MoneyTablesTest {

    @ParameterizedTest
    @EnumSource
    void transfersGoByAmountEitherWay(Database database) {
        try (App app = App.empty(database);
                Visitor admin = app.visitorAs(App.ADMIN_EMAIL)) {
            Api api = app.admin();
            String fund = api.account("Fund", null, "100");
            String other = api.account("Other", null, "0");
            Stream.of("2", "10", "1")
                    .forEach(amount -> api.transfer(fund, other, amount).expect(201));
            api.post("/transfers/" + api.transfer(fund, other, "5").id() + "/reverse")
                    .expect(200);
            String amounts = "#TransferList tbody .amount";

            assertThat(admin.open("/transfers?sort=amount").texts(amounts))
                    .containsExactly("$1.00", "$2.00", "$5.00", "$10.00");
            assertThat(admin.open("/transfers?sort=date").texts(amounts))
                    .containsExactly("$2.00", "$10.00", "$1.00", "$5.00");
            assertThat(admin.open("/transfers?sort=-amount&status=COMPLETED&after=1")
                            .texts(amounts))
                    .containsExactly("$2.00", "$1.00");
            assertThat(admin.text(".toolbar-count")).isEqualTo("3 transfers");
        }
    }

    @ParameterizedTest
    @EnumSource
    void balancesLeaveOutWhatHappenedLaterWheneverItWasEntered(Database database) {
        try (App app = App.empty(database)) {
            app.travelTo("2031-03-10T12:00:00Z");
            Api api = app.admin();
            String fund = api.account("Fund", null, "100");
            app.jdbc().sql("UPDATE posting SET booked_on = NULL").update();
            app.travelTo("2031-03-20T12:00:00Z");
            api.transfer(fund, api.account("Other", null, "0"), "7").expect(201);
            api.post("/accounts/" + fund + "/deposits", "amount", Api.usd("20"), "date", "2031-03-05")
                    .expect(201);

            assertThat(balancesOn(api, "2031-03-04")).isEmpty();
            assertThat(balancesOn(api, "2031-03-09")).containsExactly("20.00", "-20.00");
            assertThat(balancesOn(api, "2031-03-10")).containsExactly("120.00", "-120.00");
            assertThat(balancesOn(api, "2031-03-20")).containsExactly("113.00", "7.00", "-120.00");
        }
    }

    @Test
    void theChartHasEachOfTheLastNinetyDaysHoweverManyEntriesThatIs() {
        try (App app = App.empty(Database.H2)) {
            Api api = app.admin();
            app.travelTo("2031-01-01T12:00:00Z");
            String fund = api.account("Fund", null, "100");
            app.travelTo("2031-05-01T12:00:00Z");
            deposit(api, fund);
            app.travelTo("2031-05-02T12:00:00Z");
            IntStream.range(0, 205).forEach(number -> deposit(api, fund));
            assertThat(chartOf(app, fund)).hasSize(90).startsWith(100).endsWith(100, 101, 306);

            deposit(api, fund);
            assertThat(chartOf(app, fund)).endsWith(100, 101, 307);
        }
    }

    private static void deposit(Api api, String account) {
        api.post("/accounts/" + account + "/deposits", "amount", Api.usd("1")).expect(201);
    }

    private static List<Integer> chartOf(App app, String account) {
        Actor treasurer = new Actor(new PersonId(UUID.randomUUID()), "Treasurer", Role.TREASURER);
        return app
                .bean(StatementQueries.class)
                .dailyBalances(app.bean(AccountQueries.class).get(treasurer, UUID.fromString(account)))
                .stream()
                .map(day -> day.balance().amount().intValueExact())
                .toList();
    }

    private static List<String> balancesOn(Api api, String day) {
        return api.get("/reports/balances?date=" + day).expect(200).each("/balance/value");
    }
}
