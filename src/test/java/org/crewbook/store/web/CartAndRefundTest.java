package org.crewbook.store.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.crewbook.shared.Role;
import org.crewbook.store.Shop;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** An order and a refund are for exactly what their page showed. */
class CartAndRefundTest {

    private final App app = App.shared();
    private final Api api = app.admin();
    private final String unit = app.newUnit(0);
    private final Shop shop = new Shop(api, unit);
    private final String product = shop.product("ELECTRONICS", "10", 4);
    private final App.Login mina = app.login(Role.TREASURER);
    private final String tab = api.account("Tab", mina.id(), "100", unit);
    private final Visitor visitor = app.visitorAs(mina.email());

    @AfterEach
    void closeBrowser() {
        visitor.close();
    }

    @Test
    void aTypedQuantityIsSavedAndShownBeforeAnythingIsOrderedAndTheAddressStays() {
        String zone = api.post(
                        "/shipping-zones",
                        "name",
                        "Near",
                        "currency",
                        unit,
                        "rates",
                        List.of(Map.of("upToGrams", 900, "price", "3")))
                .expect(201)
                .id();
        mina.api().put("/cart/" + product, "quantity", 1).expect(200);
        visitor.open("/store/cart?zoneId=" + zone)
                .type("address", "Hut 1")
                .type("quantity", "2")
                .click("#CartLines button");
        assertThat(visitor.value("address")).isEqualTo("Hut 1");

        assertThat(visitor.type("quantity", "3").click("#PlaceOrder").notice()).startsWith("Nothing is ordered yet");
        assertThat(visitor.text("#Total")).startsWith("33");

        assertThat(visitor.click("#PlaceOrder").text("main")).contains("Hut 1");
        assertThat(api.balance(tab)).isEqualTo("67");
    }

    @Test
    void aCartSwappedInAnotherTabForGoodsOfTheSamePriceIsNotOrdered() {
        mina.api().put("/cart/" + product, "quantity", 1).expect(200);
        visitor.open("/store/cart");
        mina.api().delete("/cart/" + product).expect(204);
        mina.api()
                .put("/cart/" + shop.product("ELECTRONICS", "10", 4), "quantity", 1)
                .expect(200);

        assertThat(visitor.click("#PlaceOrder").notice()).contains("changed somewhere else");
        assertThat(api.balance(tab)).isEqualTo("100");
    }

    @Test
    void theCartTakesNoMoreThanTheStockAndSaysWhatIsNoLongerSold() {
        mina.api().put("/cart/" + product, "quantity", 5).expect(422, "ORDER.INSUFFICIENT_STOCK", "quantity");
        mina.api().put("/cart/" + product, "quantity", 4).expect(200);
        assertThat(visitor.open("/store/cart")
                        .type("quantity", "5")
                        .click("#PlaceOrder")
                        .notice())
                .contains("5 wanted, and 4 in stock");
        assertThat(visitor.value("quantity")).isEqualTo("5");
        api.patch("/products/" + product, "version", 0, "retired", true).expect(200);

        assertThat(visitor.open("/store/cart").text(".retired")).contains("no longer sold");
        assertThat(visitor.click(".retired button").sees(".retired")).isFalse();
    }

    @Test
    void aRefundStartsFromNothingShowsItsAmountAndIsNotPaidTwiceByTwoTreasurers() {
        String order =
                "/orders/" + shop.order(mina.id(), tab, product, 3).expect(201).id();
        try (Visitor colleague = app.visitorAs(App.ADMIN_EMAIL)) {
            assertThat(visitor.open(order + "/refund").value("quantities")).isEqualTo("0");
            assertThat(visitor.type("quantities", "1").submit().text("#RefundTotal"))
                    .startsWith("10");
            colleague.open(order + "/refund").type("quantities", "1").submit();

            visitor.click("#Confirm");
            assertThat(colleague.click("#Confirm").notice()).contains("nothing more was paid");
            assertThat(colleague.value("quantities")).isEqualTo("0");
        }

        assertThat(api.balance(tab)).isEqualTo("80");
        assertThat(visitor.click(".credit-note h2 a").text("main")).contains("Credit note", "Invoice", "1 × Thing");
        assertThat(visitor.open(order + "/invoice").text("main")).doesNotContain("Credit note");
        assertThat(visitor.open("/store/customers/" + mina.id()).text("#OrderList .amount"))
                .startsWith("20");
        assertThat(visitor.open(order).text("#Advance")).isEqualTo("Mark as ready to pick up");
    }

    @Test
    void aPartPaidOrderAsksForTheRest() {
        Shop dollars = new Shop(api, "USD");
        Answer order = dollars.orderBy("BANK_TRANSFER", mina.id(), dollars.product("FOOD", "30", 1), 1)
                .expect(201);
        api.post(
                        "/accounts/" + api.account("Dollars", mina.id(), "0") + "/deposits",
                        "amount",
                        Api.usd("12"),
                        "note",
                        order.text("/payment/reference"))
                .expect(201);

        assertThat(visitor.open("/orders/" + order.id()).text("#Payment h2")).startsWith("Pay $18.00");
    }
}
