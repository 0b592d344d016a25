package org.crewbook.exchange.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.books.Club;
import org.crewbook.shared.Role;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Race;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MarketApiTest {

    private record Dealer(Api api, String id, String hours, String dollars) {

        Answer order(String side, String quantity, String price, Object... more) {
            Object[] fields = {
                "side",
                side,
                "quantity",
                Api.money(quantity, "HRS"),
                "price",
                Api.usd(price),
                "unitAccountId",
                hours,
                "moneyAccountId",
                dollars
            };
            return api.post(
                    "/market-orders",
                    Stream.concat(Arrays.stream(fields), Arrays.stream(more)).toArray());
        }

        /** Each account's balance, and what of it is available. */
        String holds() {
            return Stream.of(hours, dollars)
                    .map(account -> api.get("/accounts/" + account))
                    .map(account -> account.text("/balance/value") + "/" + account.text("/available/value"))
                    .collect(Collectors.joining(" "));
        }
    }

    @ParameterizedTest
    @EnumSource(Database.class)
    void anOrderHoldsWhatItCouldCostTradesAtTheWaitingPriceAndFreesTheRest(Database database) throws Exception {
        try (Club club = withMarket(database)) {
            Dealer seller = dealer(club, "Seller");
            Dealer buyer = dealer(club, "Buyer");
            assertThat(seller.order("SELL", "1.5", "9.99").expect(201).text("/match"))
                    .isEqualTo("NONE");
            seller.order("BUY", "1", "10").expect(422, "MARKET.OWN_ORDER");
            buyer.order("BUY", "9", "12").expect(422, "TRANSFER.INSUFFICIENT_FUNDS");

            Answer order = buyer.order("BUY", "2", "12").expect(201);

            assertThat(Stream.of("/match", "/trades/0/price/value", "/remaining/value", "/averagePrice/value")
                            .map(order::text))
                    .containsExactly("PARTIAL", "9.99", "0.50", "9.99");
            assertThat(buyer.holds()).isEqualTo("11.50/11.50 85.01/79.01");
            assertThat(seller.holds()).isEqualTo("8.50/8.50 114.98/114.98");
            assertThat(seller.api.get("/notifications").each("/text").get(0)).contains("has traded 1.50");
            club.app.assertBooksBalance();
            seller.api.delete("/market-orders/" + order.id()).expect(403);
            club.api.put("/markets/HRS/USD", "open", false).expect(200);
            seller.order("SELL", "1", "1").expect(422, "MARKET.CLOSED");
            buyer.api.delete("/market-orders/" + order.id()).expect(204);
            assertThat(buyer.holds()).isEqualTo("11.50/11.50 85.01/85.01");
            club.assertHledgerAgrees("2031-01-01", "2031-12-31");
        }
    }

    @ParameterizedTest
    @EnumSource(Database.class)
    void ordersCancellationsAndTransfersThatRaceLoseNothing(Database database) {
        try (Club club = withMarket(database)) {
            List<Dealer> dealers = IntStream.range(0, 4)
                    .mapToObj(number -> dealer(club, "Dealer " + number))
                    .toList();

            List<Integer> statuses = Race.of(4, runner -> {
                        Random random = new Random(runner);
                        Dealer dealer = dealers.get(runner);
                        return IntStream.range(0, 8)
                                .mapToObj(step -> {
                                    Answer placed = dealer.order(
                                                    runner % 2 == 0 ? "BUY" : "SELL",
                                                    "0." + (11 + random.nextInt(80)),
                                                    "9." + (91 + random.nextInt(8)))
                                            .expect(201);
                                    return (step % 4 == 0
                                                    ? dealer.api.delete("/market-orders/" + placed.id())
                                                    : dealer.api.transfer(
                                                            dealer.dollars, dealers.get((runner + 1) % 4).dollars, "1"))
                                            .status();
                                })
                                .toList();
                    })
                    .stream()
                    .flatMap(List::stream)
                    .toList();

            assertThat(statuses).containsOnly(201, 204);
            Answer market = club.api.get("/markets/HRS/USD");
            assertThat(market.json().get("trades")).isNotEmpty();
            assertThat(dealers.stream()
                            .map(dealer -> new BigDecimal(club.api.balance(dealer.hours)))
                            .reduce(BigDecimal.ZERO, BigDecimal::add))
                    .isEqualByComparingTo("40");
            assertThat(market.json().at("/bids/0/price/value").asDouble(0))
                    .isLessThan(market.json().at("/asks/0/price/value").asDouble(99));
        }
    }

    @Test
    void ordersEndWithTheirDayTheirAccountOrTheirOwner() {
        try (Club club = withMarket(Database.H2)) {
            Api api = club.api;
            List<Dealer> dealers = IntStream.range(0, 5)
                    .mapToObj(number -> dealer(club, "Dealer " + number))
                    .toList();
            List<String> orders = dealers.stream()
                    .limit(4)
                    .map(dealer -> dealer.order("SELL", "1", "10", "validUntil", "2031-04-01")
                            .expect(201)
                            .id())
                    .toList();

            api.put("/accounts/" + dealers.get(0).dollars + "/status", "status", "SUSPENDED")
                    .expect(200);
            api.post("/people/" + dealers.get(1).id + "/deactivate").expect(200);
            String leaver = "/people/" + dealers.get(2).id;
            api.patch(leaver, "version", api.get(leaver).version(), "joinedOn", "2030-01-01", "leftOn", "2031-04-01")
                    .expect(200);
            assertThat(dealers.get(4).order("BUY", "0.5", "10").text("/match")).isEqualTo("FULL");
            club.app.runJobs();
            club.app.travelTo("2031-04-02T00:01:00Z");

            assertThat(orders.stream()
                            .map(id -> api.get("/market-orders/" + id))
                            .map(order -> order.text("/status") + " " + order.text("/remaining/value")))
                    .containsExactly("CANCELLED 1.00", "CANCELLED 1.00", "CANCELLED 1.00", "EXPIRED 0.50");
            assertThat(dealers.get(3).holds()).isEqualTo("9.50/9.50 105.00/105.00");
        }
    }

    @Test
    void theCheckFindsPlantedFaultsInTheMarketAndInShifts() {
        try (Club club = withMarket(Database.H2)) {
            dealer(club, "Seller").order("SELL", "2", "10").expect(201);
            dealer(club, "Buyer").order("BUY", "1", "10").expect(201);
            for (int hour = 10; hour < 12; hour++) {
                String shift = club.api
                        .post(
                                "/shifts",
                                "title",
                                "Desk",
                                "start",
                                "2031-03-01T" + hour + ":00:00Z",
                                "end",
                                "2031-03-01T" + (hour + 1) + ":00:00Z",
                                "places",
                                2)
                        .id();
                club.api.post("/shifts/" + shift + "/sign-ups").expect(201);
                club.api
                        .post("/shifts/" + shift + "/sign-ups", "personId", club.mina.id())
                        .expect(201);
                club.api
                        .post("/shifts/" + shift + "/sign-ups/" + club.mina.id() + "/attend")
                        .expect(200);
            }

            Map.of(
                            "UPDATE market_order SET remaining = remaining - ? WHERE status = 'OPEN'",
                                    List.of("could still cost", "its trades come to"),
                            "UPDATE market_trade SET quantity = quantity + ?", List.of("delivered"),
                            "UPDATE shift SET places = places - ?", List.of("has 2 people for 1 places"),
                            "UPDATE shift SET ends_at = DATEADD(MINUTE, ?, ends_at)",
                                    List.of("Mina is in shifts that overlap"),
                            "UPDATE sign_up SET waiting = ? > 0", List.of("who was not in its shift"))
                    .forEach((damage, findings) -> {
                        club.app.jdbc().sql(damage).param(1).update();
                        String report = club.api.get("/check").body();
                        club.app.jdbc().sql(damage).param(-1).update();
                        assertThat(report).contains(findings);
                    });
        }
    }

    @ParameterizedTest
    @EnumSource(Database.class)
    void aRatesFundPaysForEachExchangeAndGetsItBackOnAReversal(Database database) {
        try (Club club = withMarket(database)) {
            Dealer mina = dealer(club, "Dealer");
            club.api
                    .post("/accounts/" + club.fund + "/deposits", "amount", Api.usd("25"))
                    .expect(201);
            club.api
                    .put("/exchange-rates/HRS/USD", "rate", "10", "fundId", club.tab)
                    .expect(422, "ACCOUNT.FUND_NEEDED", "fundId");
            club.api
                    .put("/exchange-rates/HRS/USD", "rate", "9", "fundId", club.fund)
                    .expect(200);
            club.api.put("/exchange-rates/HRS/USD", "rate", "10").expect(200);

            List<Answer> answers = Race.of(
                    4,
                    runner -> mina.api.post(
                            "/transfers",
                            "fromId",
                            mina.hours,
                            "toId",
                            mina.dollars,
                            "amount",
                            Api.money("1", "HRS"),
                            "exchange",
                            true));

            assertThat(Race.statuses(answers)).isEqualTo(Map.of(201, 2L, 422, 2L));
            assertThat(club.api.balance(club.fund)).isEqualTo("5.00");
            club.api
                    .post("/transfers/" + club.api.get("/transfers").text("/items/0/id") + "/reverse")
                    .expect(200);
            assertThat(club.api.balance(club.fund)).isEqualTo("15.00");
            assertThat(mina.holds()).isEqualTo("9.00/9.00 110.00/110.00");
            club.api.put("/exchange-rates/USD/HRS", "rate", "0.1").expect(200);
            mina.api
                    .post(
                            "/transfers",
                            "fromId",
                            mina.dollars,
                            "toId",
                            mina.hours,
                            "amount",
                            Api.usd("10"),
                            "exchange",
                            true)
                    .expect(201);
            assertThat(club.api.balance(club.fund)).as("after a round trip").isEqualTo("25.00");
        }
    }

    @Test
    void thePagePreviewsAnOrderAndPlacesOnlyWhatItShowed() {
        try (Club club = withMarket(Database.H2);
                Visitor mina = club.app.visitorAs(club.mina.email())) {
            Dealer seller = dealer(club, "Seller");
            String first = seller.order("SELL", "1", "8").id();
            seller.order("SELL", "1", "9").expect(201);
            mina.open("/markets").type("quantity", "3").type("price", "10").click("#OrderForm button");
            assertThat(mina.text("main .notice-refused")).contains("$30.00");
            club.api
                    .post("/accounts/" + club.tab + "/deposits", "amount", Api.usd("50"))
                    .expect(201);

            assertThat(mina.click("#OrderForm button").text("#OrderSummary")).contains("$8.50", "$17.00", "$10.00");
            seller.api.delete("/market-orders/" + first).expect(204);
            assertThat(mina.click("#Confirm").text("main .notice-refused")).contains("The book has changed");

            assertThat(mina.click("#OrderForm button").click("#Confirm").notice())
                    .contains("for $9.00", "waits in the book");
            assertThat(mina.text("#Bids")).contains("$10.00");
            assertThat(mina.click("#Orders .cancel").text("#Bids")).contains("Nothing yet");
        }
    }

    private static Club withMarket(Database database) {
        Club club = new Club(database).open();
        club.api.post("/units", "code", "HRS", "name", "Hours", "decimals", 2).expect(201);
        club.api.put("/markets/USD/HRS", "open", true).expect(422, "MARKET.WRONG_PAIR");
        club.api.put("/markets/HRS/USD", "open", true).expect(200);
        return club;
    }

    private static Dealer dealer(Club club, String name) {
        App.Login login = club.app.login(Role.MEMBER, name);
        return new Dealer(
                login.api(),
                login.id(),
                club.api.account("Hours", login.id(), "10", "HRS"),
                club.api.account("Tab", login.id(), "100"));
    }
}
