package org.crewbook.ledger.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.crewbook.shared.Role;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Race;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Database.class)
class RulesAndRewardsApiTest {

    private final App app;
    private final Api api;
    private final String unit;
    private final App.Login mina;
    private final String own;
    private final String shop;

    RulesAndRewardsApiTest(Database database) {
        app = App.on(database);
        api = app.admin();
        unit = app.newUnit(2);
        mina = app.login(Role.MEMBER);
        own = api.account("Own", mina.id(), "1000", unit);
        shop = api.account("Shop", null, "0", unit);
    }

    @AfterEach
    void theBooksStillBalance() {
        app.assertBooksBalance();
    }

    @Test
    void racingTransfersCannotPassALimitTogether() {
        api.put("/transfer-rules/" + unit, "dailyLimit", "100").expect(200);

        List<Answer> answers = Race.of(12, number -> mina.api().transfer(own, shop, "25", unit));

        assertThat(Race.statuses(answers)).isEqualTo(Map.of(201, 4L, 422, 8L));
        assertThat(mina.api().transfer(own, shop, "1", unit).text("/violations/0/limit"))
                .isEqualTo("DAILY");
    }

    @Test
    void aHeldTransferMakesATaskCountsAgainstTheLimitsAndIsDecidedOnce() {
        api.put("/transfer-rules/" + unit, "reviewAbove", "500", "monthlyLimit", "700", "feeFixed", "1")
                .expect(200);
        App.Login treasurer = app.login(Role.TREASURER);
        Api keyed = treasurer.api().withNewKey();

        Answer held = keyed.transfer(own, shop, "600", unit).expect(202);

        keyed.transfer(own, shop, "600", unit).expect(202);
        assertThat(api.get("/accounts/" + own).text("/available/value")).isEqualTo("399.00");
        mina.api().transfer(own, shop, "101", unit).expect(422, "TRANSFER.LIMIT_EXCEEDED");
        String task = "/tasks/"
                + api.get("/tasks?state=OPEN&q=" + held.text("/reference")).text("/items/0/id");
        treasurer.api().post("/transfers/" + held.id() + "/approve").expect(422, "REVIEW.OWN_REQUEST");

        List<Answer> answers = Race.of(6, number -> api.post("/transfers/" + held.id() + "/approve"));

        assertThat(Race.statuses(answers)).isEqualTo(Map.of(200, 1L, 422, 5L));
        assertThat(List.of(api.balance(own), api.balance(shop), api.get(task).text("/state")))
                .containsExactly("399.00", "600.00", "COMPLETED");
    }

    @Test
    void anExchangeMustBeAskedForKeepsItsRateAndIsReversedAtThatRate() {
        String other = app.newUnit(0);
        String points = api.account("Points", mina.id(), "0", other);
        api.put("/transfer-rules/" + unit, "feePercent", "1").expect(200);
        api.put("/exchange-rates/" + unit + "/" + other, "rate", "2.5").expect(200);
        mina.api().transfer(own, points, "101", unit).expect(422, "TRANSFER.CURRENCY_MISMATCH");
        Function<String, Answer> exchange = rate -> mina.api()
                .post(
                        "/transfers",
                        "fromId",
                        own,
                        "toId",
                        points,
                        "amount",
                        Api.money("101", unit),
                        "exchange",
                        true,
                        "expectedRate",
                        rate);
        exchange.apply("2.4").expect(422, "TRANSFER.TERMS_CHANGED");

        Answer made = exchange.apply("2.50").expect(201);

        assertThat(List.of(made.text("/rate"), made.text("/credited/value"), made.text("/fee/value"), api.balance(own)))
                .containsExactly("2.5", "252", "1.01", "897.99");
        api.put("/exchange-rates/" + unit + "/" + other, "rate", "9").expect(200);
        assertThat(Race.statuses(Race.of(4, number -> api.post("/transfers/" + made.id() + "/reverse"))))
                .isEqualTo(Map.of(200, 1L, 422, 3L));
        assertThat(List.of(api.balance(own), api.balance(points))).containsExactly("1000.00", "0");
        Answer statement = api.get("/accounts/" + own + "/entries");
        assertThat(statement.text("/items/0/reverses")).isEqualTo(statement.text("/items/1/id"));
    }

    @Test
    void feesCanBeCollectedAndCashReversed() {
        api.put("/transfer-rules/" + unit, "feeFixed", "3").expect(200);
        mina.api().transfer(own, shop, "10", unit).expect(201);
        String entry = "/accounts/" + shop + "/entries/"
                + api.post("/accounts/" + shop + "/deposits", "amount", Api.money("7", unit))
                        .id();

        api.post("/accounts/" + own + "/collect-fees").expect(422, "FEES.NOT_COLLECTABLE");
        api.post("/accounts/" + shop + "/collect-fees").expect(201);
        api.post(entry + "/reverse").expect(201);

        api.post(entry + "/reverse").expect(422, "TRANSFER.ALREADY_REVERSED");
        assertThat(api.balance(shop)).isEqualTo("13.00");
    }

    @Test
    void aRewardIsPaidOnceHoweverOftenTheTaskIsDone() {
        App.Login sam = app.login(Role.MEMBER);
        String task = rewardedTask(sam.id());
        assertThat(api.balance(own)).isEqualTo("960.00");
        mina.api().post(task + "/reward/approve").expect(422, "REWARD.NOT_EARNED");
        sam.api().post(task + "/complete").expect(200);
        sam.api().post(task + "/reward/approve").expect(403);

        assertThat(Race.statuses(Race.of(4, number -> mina.api().post(task + "/reward/approve"))))
                .isEqualTo(Map.of(200, 1L, 422, 3L));

        sam.api().post(task + "/reopen").expect(200);
        sam.api().post(task + "/complete").expect(200);
        api.post(task + "/reward/approve").expect(422, "REWARD.ALREADY_PAID");
        mina.api().delete(task + "/reward").expect(422, "REWARD.ALREADY_PAID");
        api.delete(task).expect(204);
        assertThat(sam.api().get("/accounts").each("/balance/value")).containsExactly("40.00");
        assertThat(api.balance(own)).isEqualTo("960.00");
    }

    @Test
    void aTreasurerCannotApproveARewardToThemselvesAndItGoesBackWithTheTask() {
        App.Login treasurer = app.login(Role.TREASURER);
        String task = rewardedTask(treasurer.id());
        api.post(task + "/complete").expect(200);
        treasurer.api().post(task + "/reward/approve").expect(422, "REWARD.TO_YOURSELF");
        String other = rewardedTask(null);
        api.transfer(own, shop, "920", unit).expect(201);
        api.delete("/people/" + mina.id()).expect(422, "PERSON.MONEY_PENDING");

        mina.api().delete(other + "/reward").expect(204);
        api.post("/tasks/bulk", "ids", List.of(Long.valueOf(task.substring("/tasks/".length()))), "action", "DELETE")
                .expect(200);

        assertThat(api.balance(own)).isEqualTo("80.00");
    }

    @Test
    void aRewardIsNoWayRoundTheLimitsOrTheReview() {
        api.put("/transfer-rules/" + unit, "dailyLimit", "50", "reviewAbove", "30")
                .expect(200);
        String task = rewardedTask(api.person("Friend"));
        api.post(task + "/complete").expect(200);

        mina.api().transfer(own, shop, "11", unit).expect(422, "TRANSFER.LIMIT_EXCEEDED");
        mina.api().post(task + "/reward/approve").expect(422, "REWARD.NEEDS_TREASURER");
        api.post(task + "/reward/approve").expect(200);
    }

    private String rewardedTask(String assignee) {
        return "/tasks/"
                + mina.api()
                        .post(
                                "/tasks",
                                "title",
                                "Paid work",
                                "assigneeId",
                                assignee,
                                "reward",
                                Map.of("amount", Api.money("40", unit), "fromAccountId", own))
                        .expect(201)
                        .id();
    }

    @Test
    void aLargeRewardIsPaidByATreasurerWhoDidNotOfferItAndWhoIsToldOfIt() {
        App.Login treasurer = app.login(Role.TREASURER);
        api.put("/transfer-rules/" + unit, "reviewAbove", "30").expect(200);
        String task = "/tasks/"
                + api.post(
                                "/tasks",
                                "title",
                                "Roof",
                                "assigneeId",
                                api.person("Friend"),
                                "reward",
                                Map.of("amount", Api.money("500", unit), "fromAccountId", own))
                        .id();

        api.post(task + "/complete").expect(200);

        assertThat(treasurer.api().get("/notifications").each("/kind")).containsExactly("REVIEW");
        api.post(task + "/reward/approve").expect(422, "REVIEW.OWN_REQUEST");
        treasurer.api().post(task + "/reward/approve").expect(200);
    }

    @Test
    void changingASmallSumThereAndBackMakesNoMoney() {
        String hours = app.newUnit(0);
        String time = api.account("Time", mina.id(), "0", hours);
        api.put("/exchange-rates/" + unit + "/" + hours, "rate", "0.05").expect(200);

        mina.api()
                .post("/transfers", "fromId", own, "toId", time, "amount", Api.money("19.99", unit), "exchange", true)
                .expect(422, "TRANSFER.CANNOT_EXCHANGE");
    }

    @Test
    void aMisspeltRuleIsRefusedRatherThanTurningTheOthersOff() {
        api.put("/transfer-rules/" + unit, "dailyLimit", "5").expect(200);

        api.put("/transfer-rules/" + unit, "daylyLimit", "6").expect(422, "FIELD.NOT_A_RULE");

        assertThat(api.get("/transfer-rules/" + unit).text("/dailyLimit")).startsWith("5");
    }
}
