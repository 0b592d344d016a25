package org.crewbook.store.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.URLDecoder;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.shared.Role;
import org.crewbook.store.StripeStandIn;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Browser;
import org.crewbook.testing.Database;
import org.crewbook.testing.Race;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Database.class)
class CardPaymentTest extends WaitingOrderFixture {
    CardPaymentTest(Database database) {
        super(database);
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
        pass(Duration.ofMinutes(2));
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
        App.Login mina = app.login(Role.MEMBER);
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

    @Test
    void aDelayedPaymentIntoASuspendedAccountIsKeptAndFreesTheStock() {
        api.put("/accounts/" + api.account("Tab", buyer, "0") + "/status", "status", "SUSPENDED")
                .expect(200);
        Answer order = begun();
        stripe.unpaid(cardOf(order), "processing");
        hear("completed", cardOf(order));
        stripe.paid(cardOf(order), 2500);

        hear("async_payment_succeeded", cardOf(order)).expect(200);

        assertThat(stateOf(order)).containsExactly("CANCELLED", "3");
        assertThat(balanceOfBuyer()).isEqualTo("25.00");
    }

    @Test
    void aTestPaymentIsLabelledAndCanBeReversedOnce() {
        Answer order = begun();
        stripe.paid(cardOf(order), 2500);
        hear("completed", cardOf(order)).expect(200);
        try (Visitor admin = app.visitorAs(App.ADMIN_EMAIL)) {
            assertThat(admin.open("/orders/" + order.id()).text("#TestPayment")).contains("No money was paid");
            admin.click(".admin-warning a").click("form[action*='" + cardOf(order) + "'] button");
        }

        assertThat(stateOf(order)).containsExactly("CANCELLED", "3");
        assertThat(balanceOfBuyer()).isEqualTo("0.00");
        api.post("/card-payments/" + cardOf(order) + "/reverse").expect(422, "CARD.NOT_REVERSIBLE");
    }

    @Test
    void aPaymentWhoseSessionStripeNoLongerKnowsEnds() {
        Answer order = begun();
        stripe.unpaid(cardOf(order), "processing");
        hear("completed", cardOf(order)).expect(200);

        stripe.hasForgotten(cardOf(order));
        pass(Duration.ofMinutes(10));

        assertThat(stateOf(order)).containsExactly("CANCELLED", "3");
    }

    @Test
    void aChargeIsPaidByCardOnItsOwnPageWithoutALoginOrAnAccount() {
        String fund = api.account("Fund", null, "0");
        Answer made = api.post(
                        "/charges",
                        "text",
                        "Trip",
                        "amount",
                        Api.usd("40"),
                        "toId",
                        fund,
                        "personIds",
                        List.of(buyer),
                        "dueOn",
                        "2999-01-01")
                .expect(201);
        String page = URI.create(made.text("/items/0/payUrl")).getPath();
        Browser stranger = Browser.at(app.url());
        assertThat(stranger.get(page).body()).contains("PayByCard");
        assertThat(stranger.get(page + "/card").header("Location"))
                .as("while Stripe does not answer")
                .endsWith(page);
        String payment = app.jdbc()
                .sql("SELECT id FROM card_payment WHERE charge_id = ?")
                .param(UUID.fromString(made.text("/items/0/id")))
                .query(String.class)
                .single();
        stripe.willOpen(payment);

        assertThat(stranger.get(page + "/card").header("Location")).isEqualTo(stripe.url() + "/pay/" + payment);
        assertThat(URLDecoder.decode(stripe.openings(payment).get(0).getBodyAsString(), UTF_8))
                .contains("success_url=" + made.text("/items/0/payUrl"));
        stripe.paid(payment, 4000);
        Race.of(3, number -> number == 0 ? stranger.get(page) : hear("completed", payment));

        assertThat(stranger.get(page).body())
                .contains("Receipt", "$40.00 by card")
                .doesNotContain("PayByCard");
        assertThat(List.of(api.balance(fund), balanceOfBuyer())).containsExactly("40.00", "0.00");
        api.post("/card-payments/" + payment + "/reverse").expect(200);
        assertThat(api.get("/charges/" + made.text("/items/0/id")).text("/status"))
                .isEqualTo("DUE");
    }
}
