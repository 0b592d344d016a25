package org.crewbook.store.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.URLDecoder;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.shared.Role;
import org.crewbook.store.Shop;
import org.crewbook.store.StripeStandIn;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Race;
import org.crewbook.testing.TestClock;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/** Orders that are paid by card or by bank transfer, or never. It has an app of its own, as it moves the clock. */
@ParameterizedClass
@EnumSource(Database.class)
class WaitingForPaymentTest {
    private static StripeStandIn stripe;
    private static App app;
    private static App.Login mina;

    private final Api api = app.admin();
    private final Shop shop = new Shop(api, "USD");
    private final String product = shop.product("FOOD", "12.50", 3);
    private final String buyer = api.person("Buyer " + UUID.randomUUID());

    @org.junit.jupiter.params.Parameter
    Database database;

    @BeforeParameterizedClassInvocation
    static void start(Database database) {
        stripe = new StripeStandIn();
        app = App.withAdmin(database, stripe.settings());
        mina = app.login(Role.MEMBER);
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        app.close();
        stripe.close();
    }

    @AfterEach
    void theBooksStillBalance() {
        app.assertBooksBalance();
    }

    @Test
    void webhooksInAnyOrderAndNumberRacingTheReturnPagePayOnce() {
        Answer order = begun();
        String payment = cardOf(order);
        List<String> types = List.of("completed", "expired", "async_payment_failed", "async_payment_succeeded");

        hear("completed", payment).expect(200);
        assertThat(stateOf(order)).containsExactly("PENDING", "1");
        stripe.paid(payment, 2500);
        assertThat(Race.statuses(Race.of(
                        10,
                        number -> number < 8
                                ? hear(types.get(number % 4), payment)
                                : api.get("/card-payments/" + payment))))
                .isEqualTo(Map.of(200, 10L));

        assertThat(stateOf(order)).containsExactly("PAID", "1");
        assertThat(balanceOfBuyer()).isEqualTo("0.00");
        api.post("/orders/" + order.id() + "/refund").expect(200);
        assertThat(balanceOfBuyer()).isEqualTo("25.00");
    }

    @Test
    void everyAttemptToOpenASessionIsTheSameRequest() {
        Answer order = shop.orderBy("CARD", buyer, product, 2).expect(201);
        String payment = cardOf(order);
        stripe.willRefuse(payment, 429);
        api.post("/card-payments/" + payment + "/checkout").expect(503, "CARD.UNAVAILABLE");
        pass(Duration.ofMinutes(59));
        stripe.willOpen(payment);

        assertThat(api.post("/card-payments/" + payment + "/checkout").text("/checkoutUrl"))
                .isEqualTo(stripe.url() + "/pay/" + payment);
        assertThat(stripe.openings(payment).stream()
                        .map(sent ->
                                sent.getHeader("Idempotency-Key") + URLDecoder.decode(sent.getBodyAsString(), UTF_8))
                        .distinct())
                .singleElement()
                .asString()
                .startsWith("crewbook-" + payment)
                .contains(
                        "[unit_amount]=2500",
                        "[currency]=usd",
                        "expires_at="
                                + Instant.parse(order.text("/payment/payBy"))
                                        .plusSeconds(2100)
                                        .getEpochSecond());
    }

    @Test
    void aForgedStaleOrMalformedWebhookIsRefusedAndAStrangersSessionIsPassedOver() {
        Answer order = begun();
        stripe.paid(cardOf(order), 2500);
        String message = StripeStandIn.event("completed", cardOf(order));

        Stream.of(
                        "",
                        "t",
                        "t=x,v1=0",
                        "t=1,v1",
                        StripeStandIn.signature(message + " ", now()),
                        StripeStandIn.signature(message, now().minusSeconds(400)))
                .forEach(signature -> send(message, signature).expect(400, "CARD.BAD_SIGNATURE"));
        hear("completed", "someone-elses").expect(200);

        assertThat(stateOf(order)).containsExactly("PENDING", "1");
    }

    @ParameterizedTest
    @CsvSource({"true, PAID, 1", "false, CANCELLED, 3"})
    void aDelayedMethodKeepsTheStockUntilItSucceedsOrFails(boolean succeeds, String status, String stock) {
        Answer order = begun();
        stripe.unpaid(cardOf(order), "processing");
        hear("completed", cardOf(order)).expect(200);
        pass(Duration.ofDays(3));
        assertThat(stateOf(order)).containsExactly("CONFIRMED", "1");

        if (succeeds) {
            stripe.paid(cardOf(order), 2500);
        } else {
            stripe.unpaid(cardOf(order), "requires_payment_method");
        }
        app.runJobs();

        assertThat(stateOf(order)).containsExactly(status, stock);
    }

    @Test
    void anExpiredWaitFreesTheStockAndAPaymentAfterItGoesToTheBalance() {
        Answer order = begun();
        pass(Duration.ofMinutes(61));
        assertThat(stateOf(order)).containsExactly("CANCELLED", "3");
        assertThat(stripe.expiries(cardOf(order))).isPositive();
        api.post("/card-payments/" + cardOf(order) + "/checkout").expect(422, "CARD.OVER");

        stripe.isAway(cardOf(order));
        hear("completed", cardOf(order)).expect(503);
        stripe.paid(cardOf(order), 2500);
        Race.of(2, twice -> hear("completed", cardOf(order)).expect(200));

        assertThat(stateOf(order)).containsExactly("CANCELLED", "3");
        assertThat(balanceOfBuyer()).isEqualTo("25.00");
    }

    @Test
    void aPaymentWhoseWebhookNeverCameIsFoundBeforeItsOrderExpires() {
        Answer order = begun();
        stripe.paid(cardOf(order), 2500);

        pass(Duration.ofMinutes(61));

        assertThat(stateOf(order)).containsExactly("PAID", "1");
    }

    @Test
    void whatStripeWillNotTakeFreesTheStockAndAnotherAmountPaysNothing() {
        Answer refused = shop.orderBy("CARD", buyer, product, 2);
        stripe.willRefuse(cardOf(refused), 400);
        assertThat(api.post("/card-payments/" + cardOf(refused) + "/checkout")
                        .expect(422, "CARD.REJECTED")
                        .text("/detail"))
                .contains("Too small.");
        assertThat(stateOf(refused)).containsExactly("CANCELLED", "3");

        Answer order = begun();
        stripe.paid(cardOf(order), 25);
        hear("completed", cardOf(order)).expect(503);
        assertThat(stateOf(order)).containsExactly("PENDING", "1");
    }

    @Test
    void moneyFromSomeoneWhoHasBeenRemovedMeanwhileIsStillBooked() {
        Answer order = begun();
        api.delete("/people/" + buyer).expect(204);
        stripe.paid(cardOf(order), 2500);

        hear("completed", cardOf(order)).expect(200);

        assertThat(stateOf(order)).containsExactly("CANCELLED", "3");
        assertThat(api.get("/card-payments/" + cardOf(order)).text("/status")).isEqualTo("PAID");
    }

    @Test
    void aMemberTopsUpOnThePagesAndItArrivesThoughTheAccountIsSuspendedMeanwhile() {
        String tab = api.account("Tab", mina.id(), "0");
        mina.api()
                .post("/accounts/" + api.account("Fund", null, "0") + "/top-ups", "amount", Api.usd("5"))
                .expect(403);
        try (Visitor visitor = app.visitorAs(mina.email())) {
            visitor.open("/accounts/" + tab)
                    .click("#TopUp")
                    .type("amount", "-4")
                    .submit();
            assertThat(visitor.errorAt("amount")).isNotEmpty();
            String page = visitor.type("amount", "40").submit().path();
            String payment = page.substring("/card-payments/".length());
            stripe.willOpen(payment);
            assertThat(visitor.click("#PayByCard").text("h1")).isEqualTo("Pay here");
            api.put("/accounts/" + tab + "/status", "status", "SUSPENDED").expect(200);
            stripe.paid(payment, 4000);

            assertThat(visitor.open(page).open(page).text("#Payment")).contains("Paid, and added");
        }
        assertThat(api.balance(tab)).isEqualTo("40.00");
    }

    @Test
    void aBankLineWithTheReferencePaysTheOrderAndAShortOneOnlyFillsTheBalance() {
        Answer order = shop.orderBy("BANK_TRANSFER", buyer, product, 2).expect(201);
        String reference = order.text("/payment/reference");

        confirm(lineOf("20.00", reference), order.id());
        assertThat(stateOf(order)).containsExactly("PENDING", "1");
        JsonNode whole = lineOf("25.00", "order " + reference.replace('-', ' ').toLowerCase(Locale.ROOT));
        assertThat(whole.at("/match/quality").asString()).isEqualTo("FULL");
        confirm(whole, order.id());

        assertThat(stateOf(order)).containsExactly("PAID", "1");
        assertThat(balanceOfBuyer()).isEqualTo("20.00");
    }

    @Test
    void aTransferNotedByHandCountsOnceAndItsBankLineAddsNothing() {
        Answer order = shop.orderBy("BANK_TRANSFER", buyer, product, 2);
        String path = "/orders/" + order.id();
        Stream.of("/ship", "/deliver").forEach(step -> api.post(path + step).expect(422, "ORDER.WRONG_STATUS"));
        api.post(path + "/refund").expect(422, "ORDER.NOTHING_TO_REFUND");

        assertThat(Race.statuses(Race.of(3, click -> api.post(path + "/receive-transfer"))))
                .isEqualTo(Map.of(200, 1L, 422, 2L));
        JsonNode line = lineOf("25.00", order.text("/payment/reference"));
        assertThat(line.at("/match/candidate/kind").asString()).isEqualTo("RECORDED");
        confirm(line, line.at("/match/candidate/id").asString());

        assertThat(stateOf(order)).containsExactly("PAID", "1");
        assertThat(balanceOfBuyer()).isEqualTo("0.00");
    }

    @Test
    void aLargeOrderNeedsAttentionAfterADayAndLapsesAfterTwoWeeks() {
        Answer large = shop.orderBy("BANK_TRANSFER", buyer, shop.product("FOOD", "1000.01", 1), 1);
        shop.orderBy("BANK_TRANSFER", buyer, shop.product("FOOD", "1000", 1), 1).expect(201);
        Answer small = shop.orderBy("BANK_TRANSFER", buyer, product, 2);
        pass(Duration.ofHours(23));
        assertThat(api.get("/orders/needing-attention").each("/id")).isEmpty();
        pass(Duration.ofHours(2));
        assertThat(api.get("/orders/needing-attention").each("/id")).containsExactly(large.id());
        assertThat(api.get("/orders/" + large.id()).text("/needsAttention")).isEqualTo("true");

        pass(Duration.ofDays(13));

        assertThat(stateOf(small)).containsExactly("CANCELLED", "3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            UPDATE order_line SET paid = paid + ?                                   | its lines sum to
            UPDATE credit_note SET shipping = shipping + ?                          | its credit notes come to
            UPDATE store_counter SET last_number = last_number + ?                  | has counted to
            UPDATE store_order SET total = total + ?                                | the paid orders come to
            UPDATE store_order SET refunded = refunded - ? WHERE refunded > 0       | but the orders have
            UPDATE card_payment SET amount = amount + ?                             | was paid
            """)
    void theCheckFindsAPlantedFault(String damage, String finding) {
        Answer order = begun();
        stripe.paid(cardOf(order), 2500);
        hear("completed", cardOf(order));
        api.post("/orders/" + order.id() + "/cancel").expect(200);

        app.jdbc().sql(damage).param(1).update();
        String report = api.get("/check").body();
        app.jdbc().sql(damage).param(-1).update();

        assertThat(report).contains(finding);
    }

    private Answer begun() {
        Answer order = shop.orderBy("CARD", buyer, product, 2).expect(201);
        stripe.willOpen(cardOf(order));
        api.post("/card-payments/" + cardOf(order) + "/checkout").expect(200);
        return order;
    }

    private List<String> stateOf(Answer order) {
        return List.of(api.get("/orders/" + order.id()).text("/status"), shop.stock(product));
    }

    private String balanceOfBuyer() {
        return app.jdbc()
                .sql("SELECT SUM(balance) FROM account WHERE owner_id = ?")
                .param(UUID.fromString(buyer))
                .query(BigDecimal.class)
                .single()
                .setScale(2, RoundingMode.UNNECESSARY)
                .toString();
    }

    private JsonNode lineOf(String amount, String details) {
        api.sendBytes(
                        "POST",
                        "/bank-statements?currency=USD",
                        "Date,Amount,Description\n" + LocalDate.ofInstant(now(), ZoneOffset.UTC) + "," + amount + ","
                                + details)
                .expect(201);
        return api.get("/bank-lines").json().at("/items/0");
    }

    private void confirm(JsonNode line, String candidate) {
        api.post("/bank-lines/" + line.get("id").asString() + "/confirm", "candidateId", candidate)
                .expect(200);
    }

    private static String cardOf(Answer order) {
        return order.text("/payment/cardPaymentId");
    }

    private static Answer hear(String type, String payment) {
        String message = StripeStandIn.event(type, payment);
        return send(message, StripeStandIn.signature(message, now()));
    }

    private static Answer send(String message, String signature) {
        return app.anonymous().with("Stripe-Signature", signature).outside("POST", "/webhooks/stripe", message);
    }

    private static Instant now() {
        return app.bean(TestClock.class).instant();
    }

    private static void pass(Duration time) {
        app.travelTo(now().plus(time).toString());
    }
}
