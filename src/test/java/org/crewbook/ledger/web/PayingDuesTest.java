package org.crewbook.ledger.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.Result;
import com.google.zxing.ResultMetadataType;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.awt.image.BufferedImage;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Database.class)
class PayingDuesTest {

    private static final String IBAN = "NL91ABNA0417164300";

    private final App app;
    private final Api api;
    private final String fund;
    private final String mina;

    PayingDuesTest(Database database) {
        app = App.empty(database);
        api = app.admin();
        app.travelTo("2031-04-01T10:00:00Z");
        fund = api.account("Fund", null, "0", "EUR");
        mina = api.post(
                        "/people",
                        "name",
                        "Mina",
                        "email",
                        "mina@example.org",
                        "phone",
                        "0171",
                        "joinedOn",
                        "2020-01-01")
                .id();
        api.put("/bank-details", "holder", "Ruderverein Müritz", "iban", "nl91 abna 0417 1643 00")
                .expect(200);
    }

    @AfterEach
    void theBooksBalance() {
        try (app) {
            app.assertBooksBalance();
        }
    }

    @Test
    void aGroupsPlanChargesItsCurrentMembersWhoAreAskedOnceForAllAndAreOverdueOnlyAfterTheDate() {
        String group = api.post("/groups", "name", "Adults").id();
        Stream.of(
                        mina,
                        api.post("/people", "name", "Gone", "joinedOn", "2020-01-01", "leftOn", "2031-04-01")
                                .id(),
                        api.post("/people", "name", "Soon", "joinedOn", "2031-04-02")
                                .id())
                .forEach(person ->
                        api.put("/groups/" + group + "/members/" + person).expect(200));
        String plan = "/plans/"
                + api.post(
                                "/plans",
                                "name",
                                "Dues",
                                "groupId",
                                group,
                                "toId",
                                fund,
                                "amount",
                                euros("60"),
                                "daysToPay",
                                14,
                                "recurrence",
                                Map.of("every", "YEAR", "start", "2031-04-01"))
                        .expect(201)
                        .id();
        charge("Key", "5", "2031-04-15");

        app.runJobs();

        Answer dues = api.get(plan + "/charges");
        assertThat(dues.each("/payer/name")).containsExactly("Mina");
        assertThat(List.of(
                        dues.text("/items/0/status"),
                        dues.text("/items/0/dueOn"),
                        api.get("/arrears").text("/total")))
                .containsExactly("DUE", "2031-04-15", "0");
        assertThat(api.get("/outbox").each("/text"))
                .singleElement()
                .asString()
                .contains(
                        "transfer €65.00",
                        "NL91 ABNA 0417 1643 00",
                        "Reference: " + dues.text("/items/0/reference"),
                        "by Apr 15, 2031",
                        dues.text("/items/0/payUrl"))
                .doesNotContainIgnoringCase("unsubscribe");
        Stream.of("11", "12", "15").forEach(day -> app.travelTo("2031-04-" + day + "T10:00:00Z"));
        assertThat(api.get("/arrears").text("/total")).isEqualTo("0");
        app.travelTo("2031-04-16T10:00:00Z");
        assertThat(api.get("/outbox").each("/subject"))
                .containsExactly(
                        "Reminder: please pay €65.00 to Crewbook",
                        "Please pay €65.00 to Crewbook",
                        "Please pay €65.00 to Crewbook");
        assertThat(api.get(plan + "/periods").text("/items/0/overdue/amount/value"))
                .isEqualTo("60.00");
        api.delete("/groups/" + group).expect(422, "GROUP.HAS_PLAN");
    }

    @Test
    void theOpenPageHasOneSumAndACodeThatDecodesAndThenIsTheReceipt() throws Exception {
        api.put("/transfer-rules/EUR", "feeFixed", "0.50").expect(200);
        String charge = charge("Trip", "30", "2031-04-15");
        String page = URI.create(api.get(charge).text("/payUrl")).getPath();
        String reference = api.get(charge).text("/reference");
        try (Visitor stranger = new Visitor(app.url())) {
            assertThat(stranger.open(page).text("main"))
                    .contains("Invoice " + reference, "€30.50", "Apr 15, 2031")
                    .doesNotContain("mina@example.org", "0171");
            BufferedImage image = ImageIO.read(URI.create(app.url()
                            + stranger.attributes("#PaymentCode", "src").get(0))
                    .toURL());
            int side = image.getWidth();
            Result code = new QRCodeReader()
                    .decode(new BinaryBitmap(new HybridBinarizer(
                            new RGBLuminanceSource(side, side, image.getRGB(0, 0, side, side, null, 0, side)))));
            assertThat(code.getText().split("\n", -1))
                    .containsExactly(
                            "BCD", "002", "1", "SCT", "", "Ruderverein Müritz", IBAN, "EUR30.50", "", "", reference);
            assertThat(code.getResultMetadata()).containsEntry(ResultMetadataType.ERROR_CORRECTION_LEVEL, "M");

            api.post(charge + "/receive", "via", "CASH", "amount", euros("10")).expect(200);
            assertThat(stranger.open(page).text("#Sum")).isEqualTo("€20.50");
            api.post(charge + "/receive", "via", "BANK", "date", "2031-03-30").expect(200);

            assertThat(stranger.open(page).text("main"))
                    .contains("Receipt", "€10.00 in cash on Apr 1, 2031", "€20.50 by bank on Mar 30, 2031")
                    .doesNotContain("IBAN");
            assertThat(stranger.open(page + "x").status()).isEqualTo(404);
            assertThat(api.get("/outbox").each("/text"))
                    .hasSize(2)
                    .last()
                    .asString()
                    .contains("€20.50 of “Trip” is left to pay");
            assertThat(api.get("/accounts/" + fund + "/entries").each("/purpose"))
                    .containsOnly("CHARGE");
            assertThat(api.balance(fund)).isEqualTo("30.00");
            api.delete("/people/" + mina).expect(204);
            assertThat(stranger.open(page).status()).isEqualTo(404);
        }
    }

    @Test
    void moneyPaysItsOwnChargeFirstThenTheOldestAndReversingItUndoesAllOfThat() {
        List<String> charges = List.of(
                charge("Oldest", "10", null), charge("Middle", "10", null), charge("Named", "10", "2031-05-01"));

        api.post(charges.get(2) + "/receive", "via", "CASH", "amount", euros("24"))
                .expect(200);

        assertThat(outstanding(charges)).containsExactly("0.00", "6.00", "0.00");
        Answer payment = api.get(charges.get(2) + "/payments");
        api.post("/accounts/" + payment.text("/items/0/accountId") + "/entries/" + payment.text("/items/0/depositId")
                        + "/reverse")
                .expect(201);
        assertThat(outstanding(charges)).containsOnly("10.00");
        assertThat(charges.stream().map(charge -> api.get(charge).text("/status")))
                .containsExactly("IN_ARREARS", "IN_ARREARS", "DUE");
    }

    @Test
    void aTransferOrABankLineThatQuotesTheReferencePaysButTheDepositRouteWaitsForTheNextDay() {
        List<String> charges = List.of(
                charge("Oldest", "10", "2031-05-01"),
                charge("Quoted", "10", "2031-05-01"),
                charge("Banked", "10", "2031-05-01"));
        app.runJobs();
        String note = "for "
                + api.get(charges.get(1)).text("/reference").replace("-", " ").toLowerCase(Locale.ROOT);
        api.post(
                        "/transfers",
                        "fromId",
                        api.account("Parent", api.person("Parent"), "12", "EUR"),
                        "toId",
                        fund,
                        "amount",
                        euros("12"),
                        "note",
                        note)
                .expect(201);
        assertThat(outstanding(charges)).containsExactly("8.00", "0.00", "10.00");

        api.sendBytes(
                        "POST",
                        "/bank-statements?currency=EUR",
                        "Date,Details,Amount\n2031-03-31,Mina "
                                + api.get(charges.get(2)).text("/reference") + ",13.00\n")
                .expect(201);
        Answer line = api.get("/bank-lines");
        api.post(
                        "/bank-lines/" + line.text("/items/0/id") + "/confirm",
                        "candidateId",
                        line.text("/items/0/match/candidate/id"))
                .expect(200);
        assertThat(outstanding(charges)).containsExactly("5.00", "0.00", "0.00");

        api.post("/accounts/" + api.get("/accounts?q=mina").text("/items/0/id") + "/deposits", "amount", euros("5"))
                .expect(201);
        app.runJobs();
        assertThat(outstanding(charges).get(0)).isEqualTo("5.00");
        app.travelTo("2031-04-02T10:00:00Z");
        assertThat(api.get("/charges?unpaid=true").text("/total")).isEqualTo("0");
    }

    @Test
    void aPaymentHeldForReviewIsNotPaidAndOnePastALimitIsRefusedWhole() {
        api.put("/transfer-rules/EUR", "reviewAbove", "20", "singleLimit", "50").expect(200);
        String large = charge("Boat", "60", null);
        api.post(large + "/receive", "via", "CASH").expect(422, "TRANSFER.LIMIT_EXCEEDED");
        assertThat(app.count("posting")).isZero();

        String charge = charge("Trip", "30", null);
        Answer held = api.post(charge + "/receive", "via", "CASH").expect(200);
        assertThat(List.of(held.text("/status"), held.text("/paid/value"))).containsExactly("IN_REVIEW", "0.00");
        api.post("/transfers/" + held.text("/transferId") + "/approve").expect(200);
        assertThat(api.get(charge).text("/status")).isEqualTo("PAID");
    }

    @Test
    void badInputNamesItsFieldAndTheStoreSharesTheBankDetails() {
        String charge = charge("Trip", "30", null);
        api.post(charge + "/receive", "via", "CARD").expect(422, "FIELD.NOT_ONE_OF", "via");
        api.post(charge + "/receive", "via", "CASH", "amount", euros("0")).expect(422, "MONEY.NOT_POSITIVE", "amount");
        api.post(charge + "/receive", "via", "CASH", "amount", Api.usd("1"))
                .expect(422, "TRANSFER.CURRENCY_MISMATCH", "amount");
        api.post(charge + "/receive", "via", "CASH", "date", "2031-04-02").expect(422, "CHARGE.PAID_IN_FUTURE", "date");
        api.post(
                        "/charges",
                        "text",
                        "Trip",
                        "amount",
                        euros("1"),
                        "toId",
                        fund,
                        "personIds",
                        List.of(mina, UUID.randomUUID()))
                .expect(422, "PERSON.NOT_FOUND", "personIds");
        api.put("/bank-details", "holder", "Club", "iban", "NL91ABNA0417164301")
                .expect(422, "BANK_DETAILS.IBAN_INVALID", "iban");

        assertThat(api.put("/store-terms", "bankWaitDays", 7).text("/bankDetails"))
                .contains("NL91 ABNA");
        assertThat(api.get("/bank-details").text("/iban")).isEqualTo(IBAN);
        api.put("/store-terms", "bankDetails", "Sort code 01-02-03").expect(200);
        assertThat(api.get("/bank-details").text("/iban")).isNull();
    }

    private String charge(String text, String amount, String dueOn) {
        return "/charges/"
                + api.post(
                                "/charges",
                                "text",
                                text,
                                "amount",
                                euros(amount),
                                "toId",
                                fund,
                                "personIds",
                                List.of(mina),
                                "dueOn",
                                dueOn)
                        .expect(201)
                        .text("/items/0/id");
    }

    private List<String> outstanding(List<String> charges) {
        return charges.stream()
                .map(charge -> api.get(charge).text("/outstanding/value"))
                .toList();
    }

    private static Map<String, Object> euros(String amount) {
        return Api.money(amount, "EUR");
    }
}
