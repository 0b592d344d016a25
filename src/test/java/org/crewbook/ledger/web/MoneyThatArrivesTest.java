package org.crewbook.ledger.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.crewbook.shared.Role;
import org.crewbook.store.Shop;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Race;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Where a member's money goes when dues, orders, bank lines and reviews meet. */
@ParameterizedClass
@EnumSource(Database.class)
class MoneyThatArrivesTest {

    private final App app;
    private final Api api;
    private final String fund;
    private final String mina;

    MoneyThatArrivesTest(Database database) {
        app = App.empty(database);
        api = app.admin();
        app.travelTo("2031-04-01T10:00:00Z");
        fund = api.account("Fund", null, "0", "EUR");
        mina = api.post("/people", "name", "Mina", "email", "mina@example.org").id();
        api.put("/bank-details", "holder", "Rowers", "iban", "NL91ABNA0417164300")
                .expect(200);
    }

    @AfterEach
    void theBooksBalance() {
        try (app) {
            app.assertBooksBalance();
        }
    }

    @Test
    void aBankLineIsNotTakenForCashOfTheSameSum() {
        String charge = charge("60");
        api.post(charge + "/receive", "via", "CASH", "amount", euros("30")).expect(200);

        confirm(line("2031-04-01", api.get(charge).text("/reference"), "30.00"));

        assertThat(api.get(charge).text("/status")).isEqualTo("PAID");
        assertThat(api.balance(fund)).isEqualTo("60.00");
    }

    @Test
    void aBankPaymentRecordedLateMatchesTheLineOfItsOwnDay() {
        String charge = charge("60");
        api.post(charge + "/receive", "via", "BANK", "date", "2031-01-20").expect(200);

        Answer line = line("2031-01-20", api.get(charge).text("/reference"), "60.00");

        assertThat(line.text("/items/0/match/quality")).isEqualTo("FULL");
    }

    @Test
    void aDepositThatQuotesAnOrderPaysItBeforeTheDues() {
        String charge = charge("60");
        Answer order = order("20");
        String tab = api.account("Tab", mina, "0", "EUR");

        try (Visitor treasurer = app.visitorAs(App.ADMIN_EMAIL)) {
            treasurer
                    .open("/accounts/" + tab)
                    .follow("Deposit")
                    .type("amount", "25")
                    .type("note", order.text("/payment/reference"))
                    .submit()
                    .click("#Confirm");
        }

        assertThat(api.get("/orders/" + order.id()).text("/status")).isEqualTo("PAID");
        assertThat(api.get(charge).text("/outstanding/value")).isEqualTo("55.00");
    }

    @Test
    void duesLeaveAloneWhatCameForAnOrderThatIsNotYetWhole() {
        deposit("30", order("50"));
        String charge = charge("5");

        app.runJobs();

        assertThat(api.get(charge).text("/outstanding/value")).isEqualTo("5.00");
    }

    @Test
    void treasurersWhoRecordTheSameMoneyAtOnceRecordItOnce() {
        String charge = charge("30");

        assertThat(Race.statuses(Race.of(6, number -> api.post(charge + "/receive", "via", "CASH"))))
                .isEqualTo(Map.of(200, 1L, 422, 5L));

        assertThat(api.get("/accounts").each("/balance/value")).containsExactlyInAnyOrder("30.00", "0.00");
    }

    @Test
    void theJoinedDateIsTheLengthOfMembershipForAnOverdraft() {
        App.Login veteran = app.login(Role.MEMBER);
        api.put("/settings/credit", "given", true).expect(200);
        String ask = "/accounts/" + api.account("Tab", veteran.id(), "0", "EUR") + "/credit-requests";
        assertThat(veteran.api().post(ask, "amount", euros("10")).expect(201).body())
                .contains("NEW_MEMBER");

        api.patch(
                        "/people/" + veteran.id(),
                        "version",
                        api.get("/people/" + veteran.id()).version(),
                        "joinedOn",
                        "2020-01-01")
                .expect(200);

        assertThat(veteran.api().post(ask, "amount", euros("10")).expect(201).body())
                .doesNotContain("NEW_MEMBER");
    }

    @Test
    void aStalePageRecordsNothingAndAMistakeCanBeUndone() {
        String charge = charge("30");
        try (Visitor treasurer = app.visitorAs(App.ADMIN_EMAIL)) {
            treasurer.open(charge).type("amount", "10");
            api.post(charge + "/receive", "via", "CASH", "amount", euros("10")).expect(200);
            assertThat(treasurer.click("#InCash").notice())
                    .contains("€20.00 is left to pay now. Nothing was recorded.");

            assertThat(treasurer
                            .open("/charges")
                            .click("#ChargeList [value=BANK]")
                            .notice())
                    .isEqualTo("€20.00 by bank from Mina was recorded. “Dues” is paid.");
            treasurer.click("#Undo");

            assertThat(treasurer.text("#Total")).endsWith("€20.00");
        }
    }

    @Test
    void anOrderKeepsNoMoreThanItsTotalFromTheDues() {
        deposit("80", order("20"));
        String charge = charge("60");

        app.runJobs();

        assertThat(api.get(charge).text("/status")).isEqualTo("PAID");
    }

    @Test
    void aShortLineIsNotMadeUpFromWhatCameForAnOrder() {
        deposit("50", order("70"));
        String charge = charge("60");

        confirm(line("2031-04-01", api.get(charge).text("/reference"), "20.00"));

        assertThat(api.get(charge).text("/outstanding/value")).isEqualTo("40.00");
    }

    @Test
    void aTreasurerUndoesTheirOwnMistakeThoughItIsHeldForAColleague() {
        app.login(Role.TREASURER);
        api.put("/transfer-rules/EUR", "reviewAbove", "100").expect(200);
        String charge = charge("120");
        assertThat(api.post(charge + "/receive", "via", "CASH", "amount", euros("600"))
                        .text("/status"))
                .isEqualTo("IN_REVIEW");

        reverseDepositOf(charge);

        assertThat(api.get(charge).text("/status")).isEqualTo("DUE");
        assertThat(api.get("/accounts").each("/balance/value")).containsOnly("0.00");
    }

    @Test
    void undoingOnePaymentOfThreeChargesAsksOnceForAll() {
        List<String> charges = List.of(charge("10"), charge("10"), charge("10"));
        api.post(charges.get(0) + "/receive", "via", "CASH", "amount", euros("30"))
                .expect(200);

        reverseDepositOf(charges.get(0));

        app.runJobs();
        assertThat(api.get("/outbox").each("/subject"))
                .filteredOn(subject -> subject.contains("lease pay"))
                .containsExactly("Please pay €30.00 to Crewbook");
    }

    @Test
    void someoneDeletedNeverOwesAgain() {
        String charge = charge("10");
        String parent = api.account("Parent", api.person("Parent"), "10", "EUR");
        String transfer = api.post(
                        "/transfers",
                        "fromId",
                        parent,
                        "toId",
                        fund,
                        "amount",
                        euros("10"),
                        "note",
                        api.get(charge).text("/reference"))
                .expect(201)
                .id();
        api.delete("/people/" + mina).expect(204);

        api.post("/transfers/" + transfer + "/reverse?charge=OWED").expect(200);

        assertThat(api.get(charge).text("/status")).isEqualTo("WAIVED");
    }

    private String charge(String amount) {
        return "/charges/"
                + api.post(
                                "/charges",
                                "text",
                                "Dues",
                                "amount",
                                euros(amount),
                                "toId",
                                fund,
                                "personIds",
                                List.of(mina),
                                "dueOn",
                                "2031-04-15")
                        .expect(201)
                        .text("/items/0/id");
    }

    private Answer order(String price) {
        Shop shop = new Shop(api, "EUR");
        return shop.orderBy("BANK_TRANSFER", mina, shop.product("FOOD", price, 1), 1)
                .expect(201);
    }

    private void deposit(String amount, Answer order) {
        api.post(
                        "/accounts/" + api.account("Tab", mina, "0", "EUR") + "/deposits",
                        "amount",
                        euros(amount),
                        "note",
                        order.text("/payment/reference"))
                .expect(201);
    }

    private Answer line(String date, String reference, String amount) {
        api.sendBytes(
                        "POST",
                        "/bank-statements?currency=EUR",
                        "Date,Details,Amount\n%s,Mina %s,%s\n".formatted(date, reference, amount))
                .expect(201);
        return api.get("/bank-lines");
    }

    private void confirm(Answer line) {
        api.post(
                        "/bank-lines/" + line.text("/items/0/id") + "/confirm",
                        "candidateId",
                        line.text("/items/0/match/candidate/id"))
                .expect(200);
    }

    private void reverseDepositOf(String charge) {
        Answer payment = api.get(charge + "/payments");
        api.post("/accounts/" + payment.text("/items/0/accountId") + "/entries/" + payment.text("/items/0/depositId")
                        + "/reverse")
                .expect(201);
    }

    private static Map<String, Object> euros(String amount) {
        return Api.money(amount, "EUR");
    }
}
