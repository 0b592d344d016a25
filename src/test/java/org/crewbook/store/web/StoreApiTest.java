package org.crewbook.store.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crewbook.shared.Role;
import org.crewbook.store.Shop;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Race;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@EnumSource(Database.class)
class StoreApiTest {
    private final App app;
    private final Api api;
    private final String unit;
    private final Shop shop;
    private final App.Login mina;
    private final Shop hers;
    private final String tab;

    StoreApiTest(Database database) {
        app = App.on(database);
        api = app.admin();
        unit = app.newUnit(2);
        shop = new Shop(api, unit);
        mina = app.login(Role.MEMBER);
        hers = new Shop(mina.api(), unit);
        tab = api.account("Tab", mina.id(), "100", unit);
    }

    @AfterEach
    void theBooksStillBalance() {
        app.assertBooksBalance();
    }

    @ParameterizedTest
    @CsvSource({
        "GOLD, ELECTRONICS, 10, 8100.00",
        "BRONZE, ELECTRONICS, 4, 4000.00",
        "SILVER, CLOTHING, 7, 5652.50",
        "PLATINUM, BOOKS, 15, 9562.50",
        "BRONZE, FOOD, 10, 9500.00"
    })
    void quotesAtTheDefaultFigures(String tier, String category, int quantity, String total) {
        api.put("/customers/" + mina.id(), "tier", tier).expect(200);

        assertThat(hers.quote(mina.id(), shop.product(category, "1000", 0), quantity)
                        .expect(200)
                        .text("/total/value"))
                .isEqualTo(total);
    }

    @Test
    void aNewCategorysTaxAndDiscountsReachTheOrderWhichThenKeepsThem() {
        String code = unit.toUpperCase(Locale.ROOT);
        api.put(
                        "/categories/" + code,
                        "name",
                        "Tools",
                        "taxPercent",
                        "25",
                        "volume",
                        List.of(Map.of("quantity", 2, "percent", "10")))
                .expect(200);
        api.post("/discounts", "name", "Too much", "type", "PERCENTAGE", "value", "100.01")
                .expect(422, "FIELD.OUT_OF_RANGE");
        String discount = api.post(
                        "/discounts",
                        "name",
                        "Eight",
                        "type",
                        "FIXED_AMOUNT",
                        "value",
                        8,
                        "currency",
                        unit,
                        "category",
                        code)
                .expect(201)
                .id();
        String product = shop.product(code, "10", 5);
        String order =
                "/orders/" + hers.order(mina.id(), tab, product, 2).expect(201).id();

        api.delete("/discounts/" + discount).expect(204);
        api.patch("/products/" + product, "version", 0, "stock", 5).expect(409);
        api.patch(
                        "/products/" + product,
                        "version",
                        1,
                        "name",
                        "Other",
                        "price",
                        Api.money("99", unit),
                        "retired",
                        true)
                .expect(200);

        Answer kept = mina.api().get(order);
        assertThat(List.of(
                        kept.text("/status"),
                        kept.text("/lines/0/name"),
                        kept.text("/total/value"),
                        kept.text("/tax/value")))
                .containsExactly("PAID", "Thing", "10.00", "2.00");
        assertThat(mina.api().get("/notifications").each("/kind")).containsExactly("ORDER_PAID", "MONEY_ARRIVED");
        hers.order(mina.id(), tab, product, 1).expect(422, "ORDER.PRODUCT_NOT_FOUND");
    }

    @Test
    void aRefusedOrderMovesNothingAndUsesNoInvoiceNumber() {
        String product = shop.product("FOOD", "60", 3);
        long invoice = Long.parseLong(hers.order(mina.id(), null, product, 1).text("/invoiceNumber"));
        Map<String, String> payment = Map.of("method", "BALANCE");

        hers.order(mina.id(), tab, product, 1).expect(422, "ORDER.PAYMENT_FAILED");
        hers.order(mina.id(), api.account("Fund", null, "500", unit), product, 1)
                .expect(403);
        hers.order(api.person("Other"), tab, product, 1).expect(403);
        shop.order(UUID.randomUUID().toString(), tab, product, 1).expect(422, "ORDER.CUSTOMER_NOT_FOUND");
        List.of(0L, -1L, Long.MAX_VALUE)
                .forEach(quantity ->
                        hers.order(mina.id(), tab, product, quantity).expect(422, "FIELD.OUT_OF_RANGE"));
        Function<List<Object>, Answer> order =
                lines -> api.post("/orders", "customerId", mina.id(), "lines", lines, "payment", payment);
        order.apply(List.of()).expect(422, "ORDER.EMPTY");
        order.apply(List.of(Shop.line(product, 1), Shop.line(new Shop(api, "USD").product("FOOD", "1", 1), 1)))
                .expect(422, "ORDER.MIXED_CURRENCIES");
        Answer twoShort = order.apply(List.of(
                        Shop.line(product, 2), Shop.line(product, 1), Shop.line(shop.product("FOOD", "1", 0), 1)))
                .expect(422, "ORDER.INSUFFICIENT_STOCK");
        api.post(
                        "/orders",
                        "customerId",
                        mina.id(),
                        "lines",
                        List.of(Shop.line(product, 1)),
                        "payment",
                        payment,
                        "expectedTotal",
                        Api.money("59", unit))
                .expect(422, "ORDER.PRICE_CHANGED");

        assertThat(twoShort.json().get("violations")).hasSize(2);
        assertThat(List.of(shop.stock(product), api.balance(tab))).containsExactly("2", "40.00");
        assertThat(hers.order(mina.id(), tab, shop.product("FOOD", "0", 1), 1).text("/invoiceNumber"))
                .isEqualTo(Long.toString(invoice + 1));
    }

    @Test
    void twentyBuyersOfTheLastItemGetOneOrderAndADoubleClickGetsOne() {
        String last = shop.product("FOOD", "1", 1);
        String plenty = shop.product("FOOD", "2", 9);
        Shop keyed = new Shop(mina.api().withNewKey(), unit);

        assertThat(Race.statuses(Race.of(20, buyer -> hers.order(mina.id(), tab, last, 1))))
                .isEqualTo(Map.of(201, 1L, 422, 19L));
        Race.of(2, click -> keyed.order(mina.id(), tab, plenty, 1));

        assertThat(List.of(shop.stock(last), shop.stock(plenty), api.balance(tab)))
                .containsExactly("0", "8", "97.00");
    }

    @Test
    void refundsInPartsAddUpToWhatWasPaid() {
        String product = shop.product("CLOTHING", "3.70", 3);
        api.put("/customers/" + mina.id(), "tier", "SILVER").expect(200);
        String order = "/orders/" + hers.order(mina.id(), tab, product, 3).id();
        api.post(order + "/deliver").expect(422, "ORDER.WRONG_STATUS");
        api.post(order + "/ship").expect(200);
        mina.api().post(order + "/cancel").expect(422, "ORDER.WRONG_STATUS");
        api.post(order + "/refund", "lines", List.of(Shop.line(product, 4))).expect(422, "ORDER.REFUND_TOO_LARGE");

        List<Answer> refunds = Race.of(
                5, number -> api.post(order + "/refund", "lines", List.of(Shop.line(product, 1)), "restock", true));

        assertThat(Race.statuses(refunds)).isEqualTo(Map.of(200, 3L, 422, 2L));
        assertThat(api.get(order).json().get("creditNotes"))
                .map(note -> note.at("/total/value").asString())
                .containsExactly("3.16", "3.17", "3.16");
        assertThat(List.of(
                        api.balance(tab),
                        shop.stock(product),
                        mina.api().get("/customers/" + mina.id()).text("/totalPurchases/0/value")))
                .containsExactly("100.00", "3", "0.00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/cancel", "/refund"})
    void anUnshippedOrderGoesBackWholeAndOnce(String how) {
        String product = shop.product("FOOD", "10", 2);
        String order = "/orders/" + hers.order(mina.id(), tab, product, 2).id();

        assertThat(Race.statuses(Race.of(3, number -> api.post(order + how)))).isEqualTo(Map.of(200, 1L, 422, 2L));

        assertThat(List.of(api.get(order).text("/status"), api.balance(tab), shop.stock(product)))
                .containsExactly("CANCELLED", "100.00", "2");
    }

    @Test
    void shippingGoesByWeightIsFreeFromAThresholdAndIsRefundedWithTheLastItem() {
        String product = shop.product("FOOD", "10", 20);
        api.patch("/products/" + product, "version", 0, "weightGrams", 500).expect(200);
        String zone = api.post(
                        "/shipping-zones",
                        "name",
                        "Near",
                        "currency",
                        unit,
                        "freeFrom",
                        "50",
                        "rates",
                        List.of(Map.of("upToGrams", 3000, "price", "7"), Map.of("upToGrams", 1000, "price", "4.50")))
                .expect(201)
                .id();
        BiFunction<Integer, String, Answer> order = (quantity, path) -> mina.api()
                .post(
                        path,
                        "customerId",
                        mina.id(),
                        "lines",
                        List.of(Shop.line(product, quantity)),
                        "delivery",
                        Map.of("zoneId", zone));

        assertThat(Stream.of(2, 3, 4, 5)
                        .map(quantity -> order.apply(quantity, "/quotes").text("/shipping/value")))
                .containsExactly("4.50", "7.00", "7.00", "0.00");
        order.apply(7, "/quotes").expect(422, "SHIPPING.TOO_HEAVY");
        mina.api().put("/cart/" + product, "quantity", 2).expect(200);
        Function<String, Answer> checkOut = address -> mina.api()
                .post(
                        "/cart/order",
                        "payment",
                        Map.of("method", "BALANCE"),
                        "delivery",
                        Map.of("zoneId", zone, "address", address));
        checkOut.apply(" ").expect(422, "FIELD.REQUIRED", "address");
        String path = "/orders/" + checkOut.apply("Mina\n1 <Lane>").expect(201).id();
        api.delete("/shipping-zones/" + zone).expect(204);

        assertThat(api.balance(tab)).isEqualTo("75.50");
        assertThat(app.jdbc()
                        .sql("SELECT plain FROM mail WHERE recipient = ? AND subject LIKE 'Your order%'")
                        .param(mina.email())
                        .query(String.class)
                        .single())
                .contains("2 × Thing: 20.00", "Shipping to Mina, 1 <Lane>: 4.50", "Total paid: 24.50");
        assertThat(Stream.of(1, 2)
                        .map(turn -> api.post(path + "/refund", "lines", List.of(Shop.line(product, 1)))
                                .text("/refunded/value")))
                .containsExactly("10.00", "24.50");
    }

    @Test
    void pointsComeFromNoBankAndCardsNeedKeys() {
        String product = new Shop(api, "USD").product("FOOD", "1", 1);

        hers.orderBy("BANK_TRANSFER", mina.id(), shop.product("FOOD", "1", 1), 1)
                .expect(422, "ORDER.PAYMENT_FAILED");
        hers.orderBy("CARD", mina.id(), product, 1).expect(422, "ORDER.PAYMENT_FAILED");
        mina.api()
                .post("/accounts/" + api.account("Dollars", mina.id(), "0") + "/top-ups", "amount", Api.usd("5"))
                .expect(422, "CARD.NOT_OFFERED");

        assertThat(shop.stock(product)).isEqualTo("1");
    }

    @Test
    void aPaidOrderCanAlwaysGoBackAndOnlyOnPurpose() {
        Answer order =
                hers.order(mina.id(), tab, shop.product("FOOD", "100", 1), 1).expect(201);
        String path = "/orders/" + order.id();
        String store = app.jdbc()
                .sql("SELECT account_id FROM till WHERE currency = ?")
                .param(unit)
                .query(UUID.class)
                .single()
                .toString();

        api.post(path + "/refund", "items", List.of()).expect(422, "FIELD.REQUIRED", "lines");
        api.delete("/people/" + mina.id()).expect(422, "PERSON.HAS_ORDERS");
        api.post("/accounts/" + store + "/withdrawals", "amount", Api.money("3", unit))
                .expect(201);
        assertThat(mina.api()
                        .post(path + "/cancel")
                        .expect(422, "ORDER.STORE_CANNOT_REFUND")
                        .body())
                .doesNotContain("97");
        api.post("/accounts/" + store + "/deposits", "amount", Api.money("3", unit))
                .expect(201);
        api.put("/accounts/" + tab + "/status", "status", "CLOSED").expect(200);
        mina.api().post(path + "/cancel").expect(200);

        assertThat(mina.api().get("/accounts").each("/balance/value")).contains("100.00");
    }
}
