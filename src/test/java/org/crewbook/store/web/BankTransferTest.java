package org.crewbook.store.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Database;
import org.crewbook.testing.Race;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

@ParameterizedClass
@EnumSource(Database.class)
class BankTransferTest extends WaitingOrderFixture {
    BankTransferTest(Database database) {
        super(database);
    }

    @Test
    void aBankLineWithTheReferencePaysTheOrderOnceItIsCovered() {
        Answer order = shop.orderBy("BANK_TRANSFER", buyer, product, 2).expect(201);
        String reference = order.text("/payment/reference");

        confirm(lineOf("20.00", reference), order.id());
        assertThat(stateOf(order)).containsExactly("PENDING", "1");
        JsonNode whole = lineOf("5.00", "order " + reference.replace('-', ' ').toLowerCase(Locale.ROOT));
        assertThat(whole.at("/match/quality").asString()).isEqualTo("FULL");
        confirm(whole, order.id());

        assertThat(stateOf(order)).containsExactly("PAID", "1");
        assertThat(balanceOfBuyer()).isEqualTo("0.00");
    }

    @Test
    void aTransferNotedByHandCountsOnceAndItsBankLineAddsNothing() {
        Answer order = shop.orderBy("BANK_TRANSFER", buyer, product, 2);
        String path = "/orders/" + order.id();
        confirm(lineOf("10.00", "no reference"), order.id());
        Stream.of("/ship", "/deliver").forEach(step -> api.post(path + step).expect(422, "ORDER.WRONG_STATUS"));
        api.post(path + "/refund").expect(422, "ORDER.NOTHING_TO_REFUND");

        assertThat(Race.statuses(Race.of(3, click -> api.post(path + "/receive-transfer"))))
                .isEqualTo(Map.of(200, 1L, 422, 2L));
        JsonNode line = lineOf("15.00", order.text("/payment/reference"));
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

    @Test
    void aLateTransferGoesToTheBalanceAndIsNotTakenForAnotherOrders() {
        api.post("/orders/" + shop.orderBy("BANK_TRANSFER", buyer, product, 1).id() + "/receive-transfer")
                .expect(200);
        Answer order = shop.orderBy("BANK_TRANSFER", buyer, product, 1);
        api.post("/orders/" + order.id() + "/cancel").expect(200);

        JsonNode line = lineOf("12.50", order.text("/payment/reference"));
        confirm(line, line.at("/match/candidate/id").asString());

        assertThat(stateOf(order)).containsExactly("CANCELLED", "2");
        assertThat(balanceOfBuyer()).isEqualTo("12.50");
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
}
