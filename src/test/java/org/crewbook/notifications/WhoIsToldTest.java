package org.crewbook.notifications;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crewbook.platform.language.Messages;
import org.crewbook.shared.Role;
import org.crewbook.store.Shop;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Codes;
import org.crewbook.testing.Visitor;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** Whoever gains or loses work or money through someone else's action is told, once. */
class WhoIsToldTest {

    private final App app = App.shared();
    private final Api api = app.admin();
    private final App.Login mina = app.login(Role.MEMBER, "Mina");
    private final App.Login sam = app.login(Role.MEMBER, "Sam");
    private final String unit = app.newUnit(0);

    @Test
    void ofWorkThatIsQueuedTakenOrDeleted() {
        List<String> ids = Stream.of("A", "B", "C", "D")
                .map(title -> mina.api().queued(title, mina.id()))
                .toList();
        String queued = sam.api().queued("E", mina.id());
        sam.api()
                .put("/tasks/" + ids.get(3) + "/assignee", "personId", sam.id())
                .expect(200);
        sam.api().delete("/tasks/" + queued).expect(204);

        assertThat(news(mina)).containsExactly("Sam put “E” in your queue", "Sam took “D” from you", "Sam deleted “E”");

        sam.api()
                .post("/tasks/bulk", "ids", ids.stream().map(Long::valueOf).toList(), "action", "DELETE")
                .expect(200);
        assertThat(news(mina)).containsExactly("Sam deleted “A” (and 3 more tasks)");
        assertThat(news(sam)).isEmpty();
    }

    @Test
    void ofACommentOnATaskThatTheyMadeHoldOrCommentedOn() {
        App.Login holder = app.login(Role.MEMBER, "Holder" + unit);
        String comments = "/tasks/" + mina.api().task("Roof", holder.id()) + "/comments";
        sam.api().post(comments, "text", "First").expect(201);
        api.post(comments, "text", "@Holder" + unit).expect(201);

        assertThat(kinds(mina)).containsExactly("COMMENTED", "COMMENTED");
        assertThat(kinds(sam)).containsExactly("COMMENTED");
        assertThat(kinds(holder)).containsExactly("ASSIGNED", "COMMENTED", "MENTIONED");
    }

    @Test
    void ofMoneyThatArrivesAndOfWhatATreasurerDecides() {
        api.put("/transfer-rules/" + unit, "reviewAbove", "5", "feeFixed", "1").expect(200);
        String hers = api.account("Hers", mina.id(), "50", unit);
        String his = api.account("His", sam.id(), "0", unit);
        mina.api().transfer(hers, his, "2", unit).expect(201);
        String approved = "/transfers/"
                + mina.api().transfer(hers, his, "10", unit).expect(202).id();
        api.post(approved + "/approve").expect(200);
        api.post("/transfers/" + mina.api().transfer(hers, his, "7", unit).id() + "/decline")
                .expect(200);
        try (Visitor treasurer = app.visitorAs(App.ADMIN_EMAIL)) {
            assertThat(treasurer.open(approved).text(".page-head .menu-heading"))
                    .startsWith("11");
            assertThat(treasurer.click(".page-head .destructive").notice())
                    .containsPattern("11.* went back, including the fee of 1");
        }

        assertThat(kinds(mina))
                .containsExactly("MONEY_ARRIVED", "TRANSFER_APPROVED", "TRANSFER_DECLINED", "TRANSFER_REVERSED");
        assertThat(news(mina).get(3)).contains("11\u00a0" + unit);
        assertThat(kinds(sam)).containsExactly("MONEY_ARRIVED", "MONEY_ARRIVED", "MONEY_LEFT");
    }

    @Test
    void ofARewardThatWaitsOrIsPaid() {
        Map<String, Object> reward =
                Map.of("amount", Api.money("5", unit), "fromAccountId", api.account("Hers", mina.id(), "5", unit));
        String task = "/tasks/"
                + mina.api()
                        .post("/tasks", "title", "Paint", "assigneeId", sam.id(), "reward", reward)
                        .id();
        sam.api().post(task + "/complete").expect(200);
        mina.api().post(task + "/reward/approve").expect(200);

        assertThat(kinds(mina)).containsExactly("MONEY_ARRIVED", "REWARD_WAITING");
        assertThat(kinds(sam)).containsExactly("ASSIGNED", "REWARD_PAID");
    }

    @Test
    void ofWhatBecomesOfAnOrder() {
        App.Login treasurer = app.login(Role.TREASURER);
        String product = new Shop(api, "USD").product("FOOD", "10", 5);
        Shop hers = new Shop(mina.api(), "USD");
        Answer order = hers.orderBy("BANK_TRANSFER", mina.id(), product, 2).expect(201);
        for (String step : List.of("/receive-transfer", "/ship", "/refund")) {
            api.post("/orders/" + order.id() + step).expect(200);
        }
        mina.api()
                .post("/orders/"
                        + hers.orderBy("BANK_TRANSFER", mina.id(), product, 1).id() + "/cancel")
                .expect(200);

        assertThat(kinds(mina))
                .containsExactly(
                        "ORDER_PAYMENT_DUE", "ORDER_PAID", "ORDER_READY", "ORDER_REFUNDED", "ORDER_PAYMENT_DUE");
        assertThat(kinds(treasurer)).containsExactly("ORDER_PLACED", "ORDER_PLACED", "ORDER_CANCELLED");
        assertThat(app.count(
                        "mail WHERE recipient = ? AND plain LIKE ?",
                        mina.email(),
                        "%$20.00%" + order.text("/payment/reference") + "%"))
                .isOne();
    }

    @Test
    void ofWhatAnAdminDoesToTheirSignInAndOfRecoveryCodesRunningLow() {
        String secret = mina.api().get("/me/two-step/offer").text("/secret");
        JsonNode codes = mina.api()
                .put("/me/two-step", "secret", secret, "code", Codes.of(secret, 0), "currentPassword", App.PASSWORD)
                .json()
                .get("recoveryCodes");
        Api again = null;
        for (int used = 0; used < 7; used++) {
            again = api.withToken(app.anonymous()
                    .post(
                            "/tokens",
                            "email",
                            mina.email(),
                            "password",
                            App.PASSWORD,
                            "code",
                            codes.get(used).asString())
                    .text("/token"));
        }
        Answer renewed = again.post(
                        "/me/two-step/recovery-codes", "code", codes.get(7).asString(), "currentPassword", App.PASSWORD)
                .expect(200);
        assertThat(renewed.json().get("recoveryCodes")).hasSize(10).doesNotContain(codes.get(8));
        assertThat(again.get("/me/two-step").text("/recoveryCodesLeft")).isEqualTo("10");

        String person = "/people/" + mina.id();
        api.patch(person, "version", api.get(person).version(), "email", "new-" + mina.email())
                .expect(200);
        try (Visitor admin = app.visitorAs(App.ADMIN_EMAIL)) {
            admin.open(person).click(".toolbar details .destructive");
        }

        assertThat(again.get("/notifications").each("/kind"))
                .containsExactly("TWO_STEP_RESET", "ADDRESS_CHANGED", "RECOVERY_CODES_LOW");
        assertThat(app.count("mail WHERE recipient = ? AND subject LIKE 'Your address%'", mina.email()))
                .isOne();
    }

    @Test
    void everyKindHasASwitchAndASentence() {
        Messages messages = app.bean(Messages.class);

        assertThat(NotificationKind.values())
                .allMatch(kind -> messages.has("notification.kind." + kind))
                .allMatch(kind -> messages.has("notification." + kind) || messages.has("notification.by." + kind));
    }

    private static List<String> kinds(App.Login person) {
        return oldestFirst(person.api().get("/notifications").each("/kind"));
    }

    /** What is unread, which this reads. */
    private static List<String> news(App.Login person) {
        List<String> texts = person.api()
                .get("/notifications")
                .json()
                .get("items")
                .valueStream()
                .filter(item -> !item.get("read").asBoolean())
                .map(item -> item.get("text").asString())
                .toList();
        person.api().post("/notifications/read").expect(200);
        return oldestFirst(texts);
    }

    private static List<String> oldestFirst(List<String> newestFirst) {
        List<String> items = new ArrayList<>(newestFirst);
        Collections.reverse(items);
        return items;
    }
}
