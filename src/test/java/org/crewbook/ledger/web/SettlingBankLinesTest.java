package org.crewbook.ledger.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.crewbook.store.Shop;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

@ParameterizedClass
@EnumSource(Database.class)
class SettlingBankLinesTest {

    private static final String HER_IBAN = "DE89370400440532013000";

    private final App app;
    private final Api api;
    private final String fund;
    private final String mina;
    private final String finn;

    SettlingBankLinesTest(Database database) {
        app = App.empty(database);
        api = app.admin();
        app.travelTo("2031-04-01T10:00:00Z");
        fund = api.account("Fund", null, "0", "EUR");
        mina = api.person("Mina Kaya");
        finn = api.person("Finn Kaya");
    }

    @AfterEach
    void theBooksBalance() {
        try (app) {
            app.assertBooksBalance();
        }
    }

    @Test
    void anOldLineThatIsReopenedCannotBeRecordedAgainUntilThatIsReversed() {
        String line = line("2030-01-10", "Grant", "80");
        String posting = api.post(line + "/record", "accountId", fund).text("/bookings/0/postingId");

        assertThat(api.post(line + "/reopen").text("/bookings/0/loose")).isEqualTo("true");
        api.post(line + "/record", "accountId", fund).expect(422, "BANK.ALREADY_BOOKED");
        api.post(line + "/confirm", "candidateId", charge(mina, "80").get("id").asString())
                .expect(422, "BANK.ALREADY_BOOKED");
        assertThat(api.post(line + "/undo-import").text("/removed")).isEqualTo("0");
        assertThat(api.get("/bank-lines").text("/items/0/match/candidate/id")).isEqualTo(posting);

        api.post("/accounts/" + fund + "/entries/" + posting + "/reverse").expect(201);
        api.post(line + "/record", "accountId", fund).expect(200);
        assertThat(api.balance(fund)).isEqualTo("80.00");
    }

    @Test
    void aLineThatQuotesTwoPayersChargesPaysBoth() {
        JsonNode hers = charge(mina, "60");
        JsonNode his = charge(finn, "30");
        String line = line("2031-04-01", referenceOf(hers) + " and " + referenceOf(his), "90");

        assertThat(api.post(line + "/confirm", "candidateId", hers.get("id").asString())
                        .text("/remaining/value"))
                .isEqualTo("30.00");
        assertThat(api.get("/bank-lines").text("/items/0/match/quality")).isEqualTo("FULL");
        assertThat(api.post(line + "/confirm", "candidateId", his.get("id").asString())
                        .text("/status"))
                .isEqualTo("RECONCILED");
        assertThat(api.balance(fund)).isEqualTo("90.00");
    }

    @Test
    void moneyForOneOrderIsNotCountedForAnotherThatTheLineQuotes() {
        api.put("/bank-details", "holder", "Rowers", "iban", "NL91ABNA0417164300")
                .expect(200);
        Shop shop = new Shop(api, "EUR");
        String product = shop.product("FOOD", "20", 5);
        List<Answer> orders = Stream.generate(() -> shop.orderBy("BANK_TRANSFER", mina, product, 1))
                .limit(2)
                .toList();
        String line = line(
                "2031-04-01",
                orders.get(0).text("/payment/reference") + " "
                        + orders.get(1).text("/payment/reference").replace("-", ""),
                "40");

        orders.forEach(
                order -> api.post(line + "/confirm", "candidateId", order.id()).expect(200));

        assertThat(orders)
                .map(order -> api.get("/orders/" + order.id()).text("/status"))
                .containsOnly("PAID");
    }

    @Test
    void aLineIsSplitOverWhatIsTickedAndSaysWhatIsMissing() {
        String hers = charge(mina, "60").get("id").asString();
        JsonNode his = charge(finn, "30");
        String line = line("2031-04-01", "Mina Kaya and son", "85");
        try (Visitor treasurer = app.visitorAs(App.ADMIN_EMAIL)) {
            treasurer
                    .open(line.replace("bank-", "bank/"))
                    .tickBox("#offer-" + hers)
                    .tickBox("#offer-" + his.get("id").asString());

            assertThat(treasurer.click("#ConfirmTicked").notice())
                    .isEqualTo("The line is reconciled. Finn Kaya still owes €5.00 for " + referenceOf(his) + ".");
        }
    }

    @Test
    void onlyThePairsThatThePageShowedAreConfirmed() {
        JsonNode hers = charge(mina, "60");
        line("2031-04-01", referenceOf(hers), "60");
        try (Visitor treasurer = app.visitorAs(App.ADMIN_EMAIL)) {
            treasurer.open("/bank");
            api.post(
                            "/charges/" + hers.get("id").asString() + "/receive",
                            "via",
                            "CASH",
                            "amount",
                            Api.money("10", "EUR"))
                    .expect(200);
            assertThat(treasurer.click("#ConfirmFull").notice()).contains("nothing was confirmed");

            treasurer.tickBox("[name=pairs]");
            line("2031-04-01", referenceOf(charge(finn, "30")), "30");
            assertThat(treasurer.click("#ConfirmFull").notice()).isEqualTo("1 match was confirmed.");
        }
        assertThat(api.get("/bank-lines").each("/amount/value")).containsExactly("30.00");
    }

    @Test
    void aPayersAccountIsRememberedForNextMonth() {
        JsonNode first = charge(mina, "60");
        api.post(
                        line("2031-03-01", referenceOf(first), "60") + "/confirm",
                        "candidateId",
                        first.get("id").asString())
                .expect(200);
        charge(finn, "60");
        charge(mina, "60");
        line("2031-04-01", "Standing order", "60");

        Answer open = api.get("/bank-lines");
        assertThat(open.text("/items/0/match/quality") + " " + open.text("/items/0/match/candidate/name"))
                .isEqualTo("FULL Mina Kaya");
    }

    @Test
    void aReturnedPaymentIsOwedAgainAndTheBanksFeeStaysOpen() {
        JsonNode dues = charge(mina, "60");
        api.post(
                        line("2031-03-28", referenceOf(dues), "60") + "/confirm",
                        "candidateId",
                        dues.get("id").asString())
                .expect(200);
        String returned = line("2031-04-01", "Return " + referenceOf(dues), "-63");
        try (Visitor treasurer = app.visitorAs(App.ADMIN_EMAIL)) {
            assertThat(treasurer
                            .open(returned.replace("bank-", "bank/"))
                            .click("#Returnable button")
                            .notice())
                    .contains("owed again");
        }

        assertThat(api.get("/charges/" + dues.get("id").asString()).text("/outstanding/value"))
                .isEqualTo("60.00");
        assertThat(api.get("/bank-lines").each("/remaining/value")).containsExactly("-3.00");
        assertThat(api.balance(fund)).isEqualTo("0.00");
    }

    @Test
    void thePreviewLeavesOutLikelyRepeatsUnlessTheyAreTicked() {
        line("2031-04-01", "M. Kaya", "60");
        line("2031-04-02", "F. Kaya", "30");
        try (Visitor treasurer = app.visitorAs(App.ADMIN_EMAIL)) {
            treasurer
                    .open("/bank/upload")
                    .choose("currency", "EUR")
                    .pickFile(
                            "bank.qif",
                            "!Type:Bank~D2031-04-01~T60~PMina~^~D2031-04-02~T30~PSam~^~"
                                    .replace('~', '\n')
                                    .getBytes(UTF_8))
                    .submit();

            assertThat(treasurer.tickBox("#repeat-1").click("#Import").notice())
                    .isEqualTo("1 line was imported. 1 was there already.");
        }
    }

    private JsonNode charge(String person, String amount) {
        return api.post(
                        "/charges",
                        "text",
                        "Dues",
                        "amount",
                        Api.money(amount, "EUR"),
                        "toId",
                        fund,
                        "personIds",
                        List.of(person),
                        "dueOn",
                        "2031-04-15")
                .expect(201)
                .json()
                .at("/items/0");
    }

    private static String referenceOf(JsonNode charge) {
        return charge.get("reference").asString();
    }

    private String line(String date, String text, String amount) {
        api.sendBytes(
                        "POST",
                        "/bank-statements?currency=EUR",
                        "Date,Details,IBAN,Amount\n%s,%s,%s,%s\n".formatted(date, text, HER_IBAN, amount))
                .expect(201);
        return "/bank-lines/"
                + api.get("/bank-lines").each("/id").stream()
                        .reduce((earlier, later) -> later)
                        .orElseThrow();
    }
}
