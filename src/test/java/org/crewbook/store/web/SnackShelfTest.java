package org.crewbook.store.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.crewbook.books.Club;
import org.crewbook.store.Shop;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SnackShelfTest {

    @Test
    void oneTapPaysAndCompletesTheOrderWithAMinuteToUndo() {
        try (Club club = new Club(Database.H2).open();
                Visitor mina = club.app.visitorAs(club.mina.email())) {
            String bar = snack(club.api);
            assertThat(mina.open("/store").click(".take").notice()).contains("Tab");
            club.api
                    .post("/accounts/" + club.tab + "/deposits", "amount", Api.usd("5"))
                    .expect(201);

            assertThat(mina.click(".take").click("#Undo").notice()).startsWith("It is back on the shelf");
            mina.open("/store/products/" + bar + "/take").submit();
            String order = "/orders/" + club.api.get("/orders?status=DELIVERED").text("/items/0/id");
            club.mina.api().post(order + "/cancel").expect(422, "ORDER.WRONG_STATUS");
            club.app.travelTo("2031-04-01T10:02:00Z");

            assertThat(mina.click("#Undo").notice()).startsWith("The minute to undo this is over");
            assertThat(List.of(club.api.balance(club.tab), new Shop(club.api, "USD").stock(bar)))
                    .containsExactly("3.00", "9");
            assertThat(club.api.get("/notifications").each("/text")).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(Database.class)
    void aCashSaleAndItsRefundGoThroughTheCashBoxAndNobodysBalance(Database database) throws Exception {
        try (Club club = new Club(database).open();
                Visitor treasurer = club.app.visitorAs(App.ADMIN_EMAIL)) {
            String bar = snack(club.api);
            treasurer
                    .open("/store/cash-sale")
                    .type("quantities[" + bar + "]", "3")
                    .submit();
            assertThat(treasurer.click("#Confirm").notice()).isEqualTo("Sold for $6.00 in cash, as order 1.");
            club.mina
                    .api()
                    .post(
                            "/orders",
                            "customerId",
                            club.mina.id(),
                            "lines",
                            List.of(Shop.line(bar, 1)),
                            "payment",
                            Map.of("method", "CASH"))
                    .expect(422);
            Answer sold = club.api
                    .post("/cash-sales", "customerId", club.mina.id(), "lines", List.of(Shop.line(bar, 1)))
                    .expect(201);
            assertThat(club.api.get("/orders").each("/customer/name")).containsExactly("Mina", "A guest");

            club.api.post("/orders/" + sold.id() + "/refund").expect(200);

            assertThat(club.balances())
                    .containsExactly(codeOf(club, "CASH") + " 6.00", codeOf(club, "SALES") + " -6.00");
            assertThat(club.api.balance(club.tab)).isEqualTo("0.00");
            club.assertHledgerAgrees("2031-01-01", "2031-12-31");
        }
    }

    private static String codeOf(Club club, String role) {
        return club.api.all("/books/accounts?limit=500").stream()
                .filter(account -> account.get("role").asString("").equals(role))
                .findFirst()
                .orElseThrow()
                .get("code")
                .asString();
    }

    private static String snack(Api api) {
        return api.post(
                        "/products",
                        "name",
                        "Bar",
                        "category",
                        "FOOD",
                        "price",
                        Api.usd("2"),
                        "stock",
                        10,
                        "onTheSpot",
                        true)
                .expect(201)
                .id();
    }
}
