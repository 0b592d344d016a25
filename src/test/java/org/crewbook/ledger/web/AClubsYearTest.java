package org.crewbook.ledger.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.crewbook.shared.Role;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Race;
import org.crewbook.testing.TestClock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Dues, arrears, overdrafts and reconciliation as time passes, in a club of its own. */
class AClubsYearTest {

    @ParameterizedTest
    @EnumSource
    void runs(Database database) {
        try (App app = App.empty(database)) {
            Api api = app.admin();
            api.patch("/settings", "version", 0, "timeZone", "Asia/Tokyo").expect(200);
            app.travelTo("2031-03-20T00:00:00Z");
            App.Login mina = app.login(Role.MEMBER, "Mina Park");
            String tab = api.account("Tab", mina.id(), "40");
            String fund = api.account("Fund", null, "0");
            api.account("Admin's tab", api.get("/me").id(), "500");

            duesFallIntoArrears(app, mina, tab, fund);
            daysAreTheOrganisations(app, mina, tab, fund);
            anOverdraftIsReferredAndThenHolds(app, mina, tab, fund);
            app.assertBooksBalance();
        }
    }

    private static void duesFallIntoArrears(App app, App.Login mina, String tab, String fund) {
        Api api = app.admin();
        Map<String, Object> monthly = Map.of("every", "MONTH", "start", "2031-04-01");
        mina.api()
                .post(
                        "/plans",
                        "name",
                        "Dues",
                        "everyone",
                        true,
                        "toId",
                        tab,
                        "amount",
                        Api.usd("30"),
                        "recurrence",
                        monthly)
                .expect(403);
        Answer created = api.post(
                        "/plans",
                        "name",
                        "Dues",
                        "everyone",
                        true,
                        "toId",
                        fund,
                        "amount",
                        Api.usd("30"),
                        "recurrence",
                        monthly)
                .expect(201);
        String plan = "/plans/" + created.id();
        app.bean(TestClock.class).set(Instant.parse("2031-03-31T15:00:00Z"));
        Race.of(3, instance -> {
            app.runJobs();
            return instance;
        });
        assertThat(api.balance(fund)).isEqualTo("60.00");

        app.travelTo("2031-04-21T00:00:00Z");
        mina.api()
                .patch(plan, "version", created.version(), "status", "CANCELLED")
                .expect(403);
        api.patch(plan, "version", created.version(), "amount", Api.usd("60")).expect(200);
        app.travelTo("2031-05-01T00:00:00Z");
        app.travelTo("2031-05-02T00:00:00Z");
        Answer arrears = mina.api().get("/arrears");
        assertThat(arrears.each("/amount/value")).containsExactly("70.00");
        assertThat(mina.api().get("/notifications").each("/kind"))
                .containsExactly("ARREARS", "MONEY_LEFT", "MONEY_ARRIVED");
        app.travelTo("2031-05-08T00:00:00Z");
        assertThat(mina.api().get("/notifications").each("/kind"))
                .containsExactly("ARREARS", "ARREARS", "MONEY_LEFT", "MONEY_ARRIVED");
        arrearsArePaidThroughTheBank(api, mina, tab, arrears);
        api.patch(plan, "version", api.get(plan).version(), "status", "CANCELLED")
                .expect(200);
    }

    private static void arrearsArePaidThroughTheBank(Api api, App.Login mina, String tab, Answer arrears) {

        String first = "Date,Memo,Amount\n2031-05-07,dues " + arrears.text("/items/0/reference")
                + ",70.00\n2031-05-07,Fee,-1.00\n";
        assertThat(api.sendBytes("POST", "/bank-statements?currency=USD", first)
                        .expect(201)
                        .text("/added"))
                .isEqualTo("2");
        Answer overlap = api.sendBytes("POST", "/bank-statements?currency=USD", first + "2031-05-07,Fee,-1.00\n")
                .expect(201);
        assertThat(List.of(overlap.text("/added"), overlap.text("/skipped"))).containsExactly("1", "2");
        Answer lines = api.get("/bank-lines");
        assertThat(lines.each("/match/quality")).containsExactly("FULL", "NONE", "NONE");
        List<Answer> confirmations = Race.of(
                3,
                number -> api.post(
                        "/bank-lines/" + lines.text("/items/0/id") + "/confirm",
                        "candidateId",
                        lines.text("/items/0/match/candidate/id")));
        assertThat(Race.statuses(confirmations)).isEqualTo(Map.of(200, 1L, 422, 2L));
        assertThat(List.of(mina.api().get("/arrears").text("/total"), api.balance(tab)))
                .containsExactly("0", "10.00");
    }

    private static void daysAreTheOrganisations(App app, App.Login mina, String tab, String fund) {
        app.admin().put("/transfer-rules/USD", "dailyLimit", "2").expect(200);
        app.travelTo("2031-05-09T14:50:00Z");
        mina.api().transfer(tab, fund, "2").expect(201);
        mina.api().transfer(tab, fund, "1").expect(422, "TRANSFER.LIMIT_EXCEEDED");
        app.travelTo("2031-05-09T15:00:00Z");
        mina.api().transfer(tab, fund, "2").expect(201);

        Answer statement = mina.api().get("/accounts/" + tab + "/statement?start=2031-05-10&end=2031-05-10");
        assertThat(List.of(
                        statement.text("/opening/value"), statement.text("/closing/value"), statement.text("/total")))
                .containsExactly("8.00", "6.00", "1");

        app.admin().put("/transfer-rules/USD", "reviewAbove", "0").expect(200);
        String own = app.admin().transfer(fund, tab, "4").expect(202).id();
        assertThat(app.admin()
                        .post("/transfers/" + own + "/approve")
                        .expect(200)
                        .text("/review/soleTreasurer"))
                .isEqualTo("true");
        app.admin().put("/transfer-rules/USD", "reviewAbove", null).expect(200);
    }

    private static void anOverdraftIsReferredAndThenHolds(App app, App.Login mina, String tab, String fund) {
        Api api = app.admin();
        String ask = "/accounts/" + tab + "/credit-requests";
        mina.api().post(ask, "amount", Api.usd("20")).expect(422, "CREDIT.NOT_GIVEN");
        api.put("/settings/credit", "given", true).expect(200);
        api.post(ask, "amount", Api.usd("20")).expect(403);

        Answer referred = mina.api().post(ask, "amount", Api.usd("20")).expect(201);

        assertThat(List.of(referred.text("/decision"), referred.text("/reasons/0")))
                .containsExactly("REFER", "RECENT_MEMBER");
        assertThat(api.titles("state=OPEN")).containsExactly("Review a request for an overdraft");
        api.post("/credit-requests/" + referred.id() + "/approve").expect(200);
        assertThat(api.titles("state=OPEN")).isEmpty();
        assertThat(Race.statuses(Race.of(5, number -> mina.api().transfer(tab, fund, "10"))))
                .isEqualTo(Map.of(201, 3L, 422, 2L));
        assertThat(api.balance(tab)).isEqualTo("-20.00");
        api.put("/accounts/" + tab + "/credit-limit", "amount", Api.usd("19")).expect(422, "CREDIT.IN_USE");
        mina.api()
                .put("/accounts/" + tab + "/credit-limit", "amount", Api.usd("99"))
                .expect(422, "CREDIT.ONLY_LOWER");
    }
}
