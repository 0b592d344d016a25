package org.crewbook.store.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Locale;
import org.crewbook.platform.files.PictureTest;
import org.crewbook.shared.Role;
import org.crewbook.store.Shop;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Visitor;
import org.htmlunit.WebRequest;
import org.junit.jupiter.api.Test;

class StorePagesTest {
    private final App app = App.shared();
    private final String unit = app.newUnit(0);

    @Test
    void aMemberOrdersFromACartThatOutlastsSigningOutAndIsAskedAgainIfThePriceChanged() {
        Api api = app.admin();
        App.Login mina = app.login(Role.MEMBER);
        String tab = api.account("Points", mina.id(), "100", unit);
        String product = new Shop(api, unit).product("CLOTHING", "10", 5);
        try (Visitor first = app.visitorAs(mina.email())) {
            first.open("/store/products/" + product).type("quantity", "0").click("#CartForm button");
            assertThat(first.errorAt("quantity")).contains("between 1 and 10,000");
            first.type("quantity", "3").click("#CartForm button");
        }
        try (Visitor again = app.visitorAs(mina.email())) {
            assertThat(again.open("/store/cart").texts("#CartLines dt")).contains("Volume discount, 10% off");
            api.patch("/products/" + product, "version", 0, "price", Api.money("20", unit))
                    .expect(200);

            assertThat(again.click("#OrderForm button").text("main")).contains("The total is now 54");
            WebRequest order = again.requestOf("#OrderForm button");
            again.send(order).send(order);

            assertThat(again.text("#OrderFacts")).contains("Paid");
            assertThat(api.balance(tab)).isEqualTo("46");
            assertThat(again.open("/store/cart").text("main")).contains("Your cart is empty");
        }
    }

    @Test
    void anAdminAddsACategoryAProductAndADiscountAndRefundsAnOrder() {
        App.Login admin = app.login(Role.ADMIN);
        String code = unit.toUpperCase(Locale.ROOT);
        String tab = admin.api().account("Points", admin.id(), "100", unit);
        try (Visitor visitor = app.visitorAs(admin.email())) {
            visitor.open("/store/categories/new")
                    .type("code", code)
                    .type("name", "<Tools>")
                    .type("quantities", "2")
                    .type("percents", "50")
                    .click("#CategoryForm button");
            visitor.open("/store/categories/" + code).click("#CategoryForm button");
            visitor.open("/store/discounts/new")
                    .type("name", "Welcome")
                    .type("value", "10")
                    .choose("category", code)
                    .click("#DiscountForm button");
            visitor.open("/store/pricing/edit").click("#PricingForm button");
            assertThat(visitor.text("#CategoryList")).contains("<Tools>", "From 2 items: 50% off");
            visitor.open("/store/products/new")
                    .type("name", "Saw")
                    .choose("category", code)
                    .type("price", "20")
                    .choose("currency", unit)
                    .type("stock", "4")
                    .click("#ProductForm button");

            visitor.type("quantity", "2")
                    .click("#CartForm button")
                    .click("#OrderForm button")
                    .click("#Advance");
            visitor.click("#Refund")
                    .type("quantities", "1")
                    .click("#RefundForm button")
                    .click("#Confirm");

            assertThat(visitor.text(".credit-note")).contains("1 × Saw");
            assertThat(admin.api().balance(tab)).isEqualTo("91");
        }
    }

    @Test
    void aTreasurerSetsUpShippingAndAPictureAndAMemberOrdersByBankTransfer() throws IOException {
        String product = new Shop(app.admin(), "CHF").product("FOOD", "10", 2);
        App.Login mina = app.login(Role.MEMBER);
        try (Visitor treasurer = app.visitorAs(app.login(Role.TREASURER).email());
                Visitor member = app.visitorAs(mina.email())) {
            treasurer.open("/store/terms").type("bankDetails", "<CH00 0000>").submit();
            treasurer
                    .open("/store/shipping/new")
                    .type("name", "Alps")
                    .choose("currency", "CHF")
                    .submit();
            assertThat(treasurer.text("#ZoneForm .notice-refused")).contains("Prices by weight");
            treasurer
                    .type("weights", "900")
                    .type("prices", "3.5")
                    .submit()
                    .click("#ZoneList li:last-child a.btn")
                    .submit();
            treasurer
                    .open("/store/products/" + product)
                    .pickFile("a.png", "<html>".getBytes(UTF_8))
                    .click("#Upload");
            assertThat(treasurer.notice()).contains("not a picture");
            treasurer.pickFile("a.txt", PictureTest.drawn("png", 8, 8)).click("#Upload");
            assertThat(mina.api().get("/products/" + product + "/picture").header("Content-Type"))
                    .isEqualTo("image/jpeg");

            assertThat(member.open("/store/products/" + product).sees(".product-picture"))
                    .isTrue();
            member.click("#CartForm button").click("#Zones button:last-child").click("#OrderForm button");
            assertThat(member.errorAt("address")).isNotEmpty();
            member.type("address", "Hut 1").click("#OrderForm button");
            assertThat(member.text("#Payment")).contains("13.50", "<CH00 0000>").containsPattern("\\w{4}-\\w{4}");
            treasurer.open(member.path()).click("#Payment .destructive");
            assertThat(member.open(member.path() + "/invoice").text("main"))
                    .contains("Hut 1 (Alps)", "Paid · Bank transfer");
        }
    }

    @Test
    void savingAfterASaleDoesNotPutTheStockBack() {
        Shop shop = new Shop(app.admin(), unit);
        String product = shop.product("FOOD", "0", 1);
        try (Visitor visitor = app.visitorAs(app.login(Role.TREASURER).email())) {
            visitor.open("/store/products/" + product + "/edit").type("name", "Renamed");
            shop.order(app.admin().person("Buyer"), null, product, 1).expect(201);

            assertThat(visitor.submit().text("h1")).isEqualTo("Renamed");
        }
        assertThat(shop.stock(product)).isEqualTo("0");
    }
}
