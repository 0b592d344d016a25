package org.crewbook.exchange.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.crewbook.books.Club;
import org.crewbook.shared.Role;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Race;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TimeBankTest {

    @Test
    void aNewcomerFindsAnOfferGetsInTouchAndPaysFromBelowZero() {
        try (Club club = new Club(Database.H2)) {
            App.Login login = club.app.login(Role.MEMBER, "Omar");
            club.api
                    .post("/units", "code", "HRS", "name", "Hours", "decimals", 2)
                    .expect(201);
            try (Visitor admin = club.app.visitorAs(App.ADMIN_EMAIL);
                    Visitor mina = club.app.visitorAs(club.mina.email());
                    Visitor omar = club.app.visitorAs(login.email())) {
                mina.open("/offers/new")
                        .type("title", "Crêpes for a party")
                        .choose("category", "FOOD")
                        .submit();
                assertThat(omar.open("/offers?q=crepes&kind=REQUEST").sees("#Offers"))
                        .isFalse();
                String talk = omar.open("/offers?q=crepes&category=FOOD")
                        .follow("Crêpes for a party")
                        .type("text", "<b>Sunday?</b>")
                        .submit()
                        .path();

                assertThat(admin.open(talk).status()).isEqualTo(404);
                assertThat(mina.open(talk).text("main"))
                        .contains("<b>Sunday?</b>")
                        .doesNotContain(login.email());
                mina.click("#Ask").type("amount", "2").submit();
                assertThat(omar.open("/home")
                                .follow("1 request for hours waits for your answer")
                                .follow("Crêpes for a party")
                                .click("#Confirm")
                                .notice())
                        .contains("2.00");
                admin.open("/overdrafts")
                        .choose("currency", "HRS")
                        .type("amount", "5")
                        .click("#StandingForm button");

                assertThat(omar.click("#Confirm").notice()).isEqualTo("It is paid.");
                assertThat(login.api().get("/accounts").each("/balance/value")).containsExactly("-2.00");
            }
            club.app.travelTo("2031-07-02T10:00:00Z");
            assertThat(login.api().get("/offers").each("/id")).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(Database.class)
    void theHoursMoveOnceAndOnlyOnThePayersWord(Database database) {
        try (Club club = new Club(database)) {
            App.Login omar = club.app.login(Role.MEMBER, "Omar");
            club.api.put("/standing-overdrafts", "amount", Api.usd("10")).expect(200);
            String offer = omar.api()
                    .post("/offers", "kind", "OFFER", "category", "HOME", "title", "Shelves", "endsOn", "2031-05-01")
                    .expect(201)
                    .id();
            club.mina
                    .api()
                    .post("/offers/" + offer + "/messages", "text", "Yes, please")
                    .expect(201);
            assertThat(omar.api().get("/conversations").each("/title")).containsExactly("Shelves");
            String request = "/hours-requests/"
                    + omar.api()
                            .post(
                                    "/hours-requests",
                                    "payerId",
                                    club.mina.id(),
                                    "amount",
                                    Api.usd("2"),
                                    "text",
                                    "Shelves")
                            .expect(201)
                            .id();

            omar.api().post(request + "/confirm").expect(403);
            club.api.post(request + "/confirm").expect(403);
            assertThat(Race.statuses(Race.of(4, runner -> club.mina.api().post(request + "/confirm"))))
                    .isEqualTo(Map.of(200, 1L, 422, 3L));

            assertThat(club.api.balance(club.tab)).isEqualTo("-2.00");
            club.api
                    .post("/transfers/" + omar.api().get(request).text("/transferId") + "/reverse")
                    .expect(200);
            assertThat(omar.api().get(request).text("/status")).isEqualTo("UNDONE");
            club.api.delete("/people/" + omar.id()).expect(204);
            assertThat(club.mina.api().get("/conversations").each("/id")).isEmpty();
        }
    }

    @Test
    void aLimitOfOnesOwnOutlastsTheStandingOneAndACutStopsOnlyNewSpending() {
        try (Club club = new Club(Database.H2)) {
            Api api = club.api;
            String special = api.account("Tab", api.person("Special"), "0");
            api.put("/accounts/" + special + "/granted-credit", "amount", Api.usd("500"))
                    .expect(200);
            api.put("/standing-overdrafts", "amount", Api.usd("10")).expect(200);
            api.transfer(club.fund, special, "1").expect(422, "TRANSFER.INSUFFICIENT_FUNDS");
            api.transfer(club.tab, club.fund, "8").expect(201);
            club.mina
                    .api()
                    .put("/accounts/" + club.tab + "/credit-limit", "amount", Api.usd("9.99"))
                    .expect(200);

            api.put("/standing-overdrafts", "amount", Api.usd("5")).expect(200);

            api.transfer(club.tab, club.fund, "1").expect(422, "TRANSFER.INSUFFICIENT_FUNDS");
            assertThat(api.get("/accounts/" + special).text("/creditLimit/value"))
                    .isEqualTo("500.00");
            assertThat(api.put("/accounts/" + special + "/granted-credit").text("/creditLimit/value"))
                    .isEqualTo("5.00");
        }
    }
}
