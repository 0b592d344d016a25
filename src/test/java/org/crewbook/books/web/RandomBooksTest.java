package org.crewbook.books.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.crewbook.books.Club;
import org.crewbook.store.Shop;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.Database;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plays seeded random operations, some before the books are opened, and holds the reports to hledger's. */
class RandomBooksTest {

    private final List<String> orders = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({"H2, 1, 150", "POSTGRESQL, 2, 100"})
    void hledgerGivesTheSameTotals(Database database, int seed, int steps) throws Exception {
        try (Club club = new Club(database)) {
            Shop shop = new Shop(club.api, "USD");
            String product = shop.product("ELECTRONICS", "11.90", 1000);
            club.api.put("/transfer-rules/USD", "feeFixed", "0.10").expect(200);
            Random random = new Random(seed);
            IntStream.range(0, 25).forEach(step -> play(club, shop, product, random, false));
            club.open();

            List<Integer> statuses = IntStream.range(0, steps)
                    .mapToObj(step -> play(club, shop, product, random, true).status())
                    .toList();

            assertThat(statuses).contains(200, 201, 422).isSubsetOf(200, 201, 404, 422);
            club.assertHledgerAgrees("2030-01-01", "2030-12-31");
            club.assertHledgerAgrees("2031-01-01", "2031-12-31");
        }
    }

    private Answer play(Club club, Shop shop, String product, Random random, boolean open) {
        Api api = club.api;
        Map<String, Object> money =
                Api.usd(BigDecimal.valueOf(1 + random.nextInt(6000), 2).toPlainString());
        String date = LocalDate.of(2031, 4, 1).minusDays(random.nextInt(500)).toString();
        int pick = random.nextInt(5);
        return switch (random.nextInt(open ? 14 : 8)) {
            case 0, 1 -> api.post("/accounts/" + club.tab + "/deposits", "amount", money, "date", date);
            case 2 ->
                api.post(
                        "/accounts/" + club.fund + "/deposits",
                        "amount",
                        money,
                        "date",
                        date,
                        "note",
                        "Gift; (x)  | y");
            case 3 ->
                api.post(
                        "/charges",
                        "text",
                        "Dues",
                        "amount",
                        money,
                        "toId",
                        club.fund,
                        "personIds",
                        List.of(club.mina.id()));
            case 4 ->
                api.post(
                        "/transfers",
                        "fromId",
                        pick < 3 ? club.tab : club.fund,
                        "toId",
                        pick < 3 ? club.fund : club.tab,
                        "amount",
                        money);
            case 5, 6 -> sell(club, shop, product);
            case 7 ->
                api.post("/orders/" + (orders.isEmpty() ? UUID.randomUUID() : orders.get(pick % orders.size()))
                        + "/refund");
            case 8 -> api.post("/books/money-out", "date", date, "amount", money, "activity", "Fair, summer");
            case 9 -> payClaim(club, money, List.of("BALANCE", "BANK", "CASH").get(pick % 3));
            case 10 -> api.post("/books/years/2030/" + (pick < 3 ? "close" : "reopen"));
            case 11 ->
                api.post(
                        "/charges/" + anyOf(api.get("/charges?unpaid=true"), pick) + "/receive",
                        "via",
                        "CASH",
                        "date",
                        date);
            default -> api.post("/books/entries/" + anyOf(api.get("/books/entries"), random.nextInt(30)) + "/reverse");
        };
    }

    private Answer sell(Club club, Shop shop, String product) {
        Answer order = shop.orderBy("BALANCE", club.mina.id(), product, 1);
        if (order.status() == 201) {
            orders.add(order.id());
        }
        return order;
    }

    private static Answer payClaim(Club club, Map<String, Object> money, String via) {
        String claim = "/claims/"
                + club.mina
                        .api()
                        .post("/claims", "text", "Paint", "amount", money, "date", "2031-03-01")
                        .expect(201)
                        .id();
        club.api.post(claim + "/approve").expect(200);
        return club.api.post(claim + "/pay", "via", via);
    }

    private static String anyOf(Answer list, int pick) {
        List<String> ids = list.each("/id");
        return ids.isEmpty() ? UUID.randomUUID().toString() : ids.get(pick % ids.size());
    }
}
