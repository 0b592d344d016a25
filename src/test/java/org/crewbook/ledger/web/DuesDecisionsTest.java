package org.crewbook.ledger.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.crewbook.shared.Role;
import org.crewbook.store.Shop;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** No debt is paid, waived or written off without a treasurer knowing. */
class DuesDecisionsTest {

    private final App app = App.shared();
    private final Api api = app.admin();
    private final String unit = app.newUnit(0);
    private final App.Login mina = app.login(Role.MEMBER, "Mina");
    private final String fund = api.account("Fund", null, "0", unit);
    private final Visitor treasurer = app.visitorAs(app.login(Role.ADMIN).email());

    @AfterEach
    void closeBrowser() {
        treasurer.close();
    }

    @Test
    void duesHeldForReviewAreNotPaidUntilApprovedAndAreNotSaidToBeAPersonsDoing() {
        api.put("/transfer-rules/" + unit, "reviewAbove", "1").expect(200);
        String plan = planFrom("20");
        assertThat(chargeOf(plan, "status")).isEqualTo("IN_REVIEW");

        treasurer.open("/transfers/" + chargeOf(plan, "transferId"));
        assertThat(treasurer.text("#Transfer")).contains("automatically, for “Rent”");
        treasurer.click("#Approve");

        assertThat(chargeOf(plan, "status")).isEqualTo("PAID");
    }

    @Test
    void reversingOnAPageAsksWhetherItIsOwedAgain() {
        String plan = planFrom("20");
        String transfer = "/transfers/" + chargeOf(plan, "transferId");

        assertThat(treasurer.open(transfer).post(transfer + "/reverse").notice())
                .contains("nothing was changed");
        treasurer.click("#OwedAgain");

        assertThat(chargeOf(plan, "status")).isEqualTo("IN_ARREARS");
        mina.api().post("/charges/" + chargeOf(plan, "id") + "/pay").expect(200);
        assertThat(api.get("/transfers/" + chargeOf(plan, "transferId")).text("/actor/id"))
                .isEqualTo(mina.id());
    }

    @Test
    void theApiStillWaivesUnlessToldAndAWaiverCanBeUndone() {
        String plan = planFrom("20");
        api.post("/transfers/" + chargeOf(plan, "transferId") + "/reverse").expect(200);
        assertThat(chargeOf(plan, "status")).isEqualTo("WAIVED");

        treasurer.open(plan).click("#ChargeList .row-title").click(".page-head .destructive");

        assertThat(chargeOf(plan, "status")).isEqualTo("IN_ARREARS");
        api.post("/charges/" + chargeOf(plan, "id") + "/reinstate").expect(422, "CHARGE.NOT_WAIVED");
    }

    @Test
    void closingAnAccountThatAPlanPaysIntoAsksFirstAndPausesThePlan() {
        String plan = planFrom("0");

        assertThat(treasurer.open("/accounts/" + fund).click("[value=CLOSED]").text("#ClosingForm"))
                .contains("Rent");
        assertThat(api.get("/accounts/" + fund).text("/status")).isEqualTo("ACTIVE");
        treasurer.submit();

        assertThat(List.of(
                        api.get("/accounts/" + fund).text("/status"),
                        api.get(plan).text("/status")))
                .containsExactly("CLOSED", "PAUSED");
        assertThat(api.get("/notifications").each("/kind")).contains("PLAN_PAUSED");
    }

    @Test
    void deletingSomeoneNamesWhatIsWrittenOffAndItStaysSo() {
        String plan = planFrom("0");
        Shop shop = new Shop(api, "USD");
        String product = shop.product("FOOD", "10", 5);
        shop.orderBy("BANK_TRANSFER", mina.id(), product, 1).expect(201);
        String delivered = "/orders/"
                + shop.order(mina.id(), api.account("Tab", mina.id(), "10"), product, 1)
                        .expect(201)
                        .id();
        api.post(delivered + "/ship").expect(200);

        assertThat(treasurer.open("/people/" + mina.id() + "/delete").text("#DeletionForm"))
                .contains(
                        "10\u00a0" + unit + " that they owe will be written off",
                        "“Rent” will end",
                        "1 unpaid order will be cancelled",
                        "can no longer be refunded");
        treasurer.submit();

        api.post("/charges/" + chargeOf(plan, "id") + "/reinstate").expect(422, "CHARGE.PARTY_DELETED");
        assertThat(treasurer.open(delivered).sees("#Refund, #OrderFacts a")).isFalse();
    }

    @Test
    void aSummaryHasAnAddressAndOnceConfirmedIsNotOfferedAgain() {
        String summary = treasurer
                .open("/accounts/" + fund + "/deposit")
                .type("amount", "5")
                .type("note", "A & B")
                .submit()
                .path();
        assertThat(treasurer.open(summary).text("#CashSummary")).contains("A & B");
        treasurer.click("#Confirm");

        assertThat(treasurer.open(summary).notice()).contains("already confirmed");
        assertThat(treasurer.sees("#Confirm")).isFalse();
        assertThat(treasurer.open("/reports?date=2999-03-04").attributes("a[href*='" + fund + "']", "href"))
                .singleElement()
                .asString()
                .endsWith("end=2999-03-04");
    }

    private String planFrom(String balance) {
        Map<String, String> yearly =
                Map.of("every", "YEAR", "start", LocalDate.now(ZoneOffset.UTC).toString());
        return "/plans/"
                + api.post(
                                "/plans",
                                "name",
                                "Rent",
                                "fromId",
                                api.account("Hers", mina.id(), balance, unit),
                                "toId",
                                fund,
                                "amount",
                                Api.money("10", unit),
                                "recurrence",
                                yearly)
                        .expect(201)
                        .id();
    }

    private String chargeOf(String plan, String field) {
        return api.get(plan + "/charges").text("/items/0/" + field);
    }
}
