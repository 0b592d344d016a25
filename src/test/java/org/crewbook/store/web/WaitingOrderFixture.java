package org.crewbook.store.web;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.crewbook.store.Shop;
import org.crewbook.store.StripeStandIn;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.TestClock;
import org.junit.jupiter.api.AfterEach;

/** A store that takes cards, in an app whose clock these tests may move. */
abstract class WaitingOrderFixture {
    private static final StripeStandIn STRIPE = new StripeStandIn();
    private static final Map<Database, App> APPS = new EnumMap<>(Database.class);

    final StripeStandIn stripe = STRIPE;
    final App app;
    final Api api;
    final Shop shop;
    final String product;
    final String buyer;

    WaitingOrderFixture(Database database) {
        app = APPS.computeIfAbsent(database, kind -> App.withAdmin(kind, STRIPE.settings()));
        api = app.admin();
        shop = new Shop(api, "USD");
        product = shop.product("FOOD", "12.50", 3);
        buyer = api.person("Buyer " + UUID.randomUUID());
    }

    @AfterEach
    void theBooksStillBalance() {
        app.assertBooksBalance();
    }

    Answer begun() {
        Answer order = shop.orderBy("CARD", buyer, product, 2).expect(201);
        stripe.willOpen(cardOf(order));
        api.post("/card-payments/" + cardOf(order) + "/checkout").expect(200);
        return order;
    }

    List<String> stateOf(Answer order) {
        return List.of(api.get("/orders/" + order.id()).text("/status"), shop.stock(product));
    }

    String balanceOfBuyer() {
        return app.jdbc()
                .sql("SELECT SUM(balance) FROM account WHERE owner_id = ?")
                .param(UUID.fromString(buyer))
                .query(BigDecimal.class)
                .single()
                .setScale(2, RoundingMode.UNNECESSARY)
                .toString();
    }

    static String cardOf(Answer order) {
        return order.text("/payment/cardPaymentId");
    }

    Answer hear(String type, String payment) {
        String message = StripeStandIn.event(type, payment);
        return send(message, StripeStandIn.signature(message, now()));
    }

    Answer send(String message, String signature) {
        return app.anonymous().with("Stripe-Signature", signature).outside("POST", "/webhooks/stripe", message);
    }

    Instant now() {
        return app.bean(TestClock.class).instant();
    }

    void pass(Duration time) {
        app.travelTo(now().plus(time).toString());
    }
}
