package org.crewbook.ledger.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.crewbook.ledger.TransferCompleted;
import org.crewbook.shared.Role;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Race;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.context.ApplicationListener;
import org.springframework.context.PayloadApplicationEvent;
import tools.jackson.databind.JsonNode;

@ParameterizedClass
@EnumSource(Database.class)
class MoneyApiTest {

    private final App app;
    private final Api api;

    MoneyApiTest(Database database) {
        app = App.on(database);
        api = app.admin();
    }

    @AfterEach
    void theBooksStillBalance() {
        app.assertBooksBalance();
    }

    @Test
    void aStatementHasARunningBalance() {
        String account = api.account("Tab", null, "100");
        String reference = api.transfer(account, api.account("Shop", null, "0"), "30.5")
                .expect(201)
                .text("/reference");
        api.post("/accounts/" + account + "/withdrawals", "amount", Api.usd("9.50"), "note", "Cash")
                .expect(201);

        Answer statement = api.get("/accounts/" + account + "/entries");

        assertThat(statement.each("/amount/value")).containsExactly("-9.50", "-30.50", "100.00");
        assertThat(statement.each("/balance/value")).containsExactly("60.00", "69.50", "100.00");
        assertThat(statement.text("/items/1/reference")).isEqualTo(reference);
        assertThat(statement.text("/items/1/counterpart/name")).isEqualTo("Shop");
    }

    @ParameterizedTest
    @CsvSource({"JPY, 5, 5", "KWD, 5.1, 5.100", "USD, 999999999999999.99, 999999999999999.99"})
    void amountsComeBackExactWithTheCurrencysDecimals(String currency, String sent, String shown) {
        String account = api.post("/accounts", "name", currency, "currency", currency)
                .expect(201)
                .id();

        api.post("/accounts/" + account + "/deposits", "amount", Api.money(sent, currency))
                .expect(201);

        assertThat(api.balance(account)).isEqualTo(shown);
    }

    @Test
    void insufficientFundsSaysHowMuchIsMissing() {
        Answer refused = api.transfer(api.account("From", null, "10"), api.account("To", null, "0"), "12.50");

        JsonNode violation =
                refused.expect(422, "TRANSFER.INSUFFICIENT_FUNDS").json().at("/violations/0");
        assertThat(Stream.of("required", "available", "shortfall")
                        .map(name -> violation.get(name).get("value").asString()))
                .containsExactly("12.50", "10.00", "2.50");
    }

    @Test
    void cashObeysTheAccountsStatusCurrencyAndFunds() {
        String account = "/accounts/" + api.account("Tab", null, "1");

        api.post(account + "/deposits", "amount", Api.money("1", "EUR")).expect(422, "TRANSFER.CURRENCY_MISMATCH");
        api.post(account + "/withdrawals", "amount", Api.usd("1.01")).expect(422, "TRANSFER.INSUFFICIENT_FUNDS");
        api.put(account + "/status", "status", "CLOSED").expect(422, "ACCOUNT.HAS_BALANCE");
        api.put(account + "/status", "status", "SUSPENDED").expect(200);
        api.post(account + "/deposits", "amount", Api.usd("1")).expect(422, "TRANSFER.ACCOUNT_SUSPENDED");
    }

    @Test
    void aMemberSeesAndSpendsOnlyTheirOwnButPaysAnyone() {
        App.Login member = app.login(Role.MEMBER);
        String own = api.account("Own", member.id(), "10");
        String other = api.account("Other", api.person("Other"), "10");
        String received = api.transfer(other, own, "1").id();

        String sent = member.api().transfer(own, other, "2").expect(201).id();

        member.api().transfer(other, own, "1000").expect(403, "REQUEST.FORBIDDEN");
        assertThat(member.api().get("/accounts").each("/id")).containsExactly(own);
        assertThat(member.api().get("/transfers").each("/id")).containsExactly(sent, received);
        member.api().get("/transfers/" + received).expect(200);
        assertThat(member.api().all("/payees?limit=500"))
                .anyMatch(payee -> payee.get("id").asString().equals(other))
                .noneMatch(payee -> payee.has("balance"));
    }

    @Test
    void aTreasurerPaysOnSomeonesBehalfAndIsRecorded() {
        App.Login treasurer = app.login(Role.TREASURER);

        Answer transfer = treasurer
                .api()
                .transfer(api.account("Tab", api.person("Owner"), "5"), api.account("Fund", null, "0"), "5");

        assertThat(transfer.expect(201).text("/actor/id")).isEqualTo(treasurer.id());
        assertThat(transfer.text("/status")).isEqualTo("COMPLETED");
    }

    @Test
    void nobodyCanPayFromTheOutsideAccount() {
        String own = api.account("Own", null, "1");
        String outside = app.jdbc()
                .sql("SELECT id FROM account WHERE kind = 'OUTSIDE' AND currency = 'USD'")
                .query(UUID.class)
                .single()
                .toString();

        api.transfer(outside, own, "1").expect(422, "ACCOUNT.NOT_FOUND", "fromId");
        api.get("/accounts/" + outside).expect(404);
    }

    @Test
    void publishesEachCompletedTransferAndNoRefusedOne() {
        List<TransferCompleted> heard = new CopyOnWriteArrayList<>();
        ApplicationListener<PayloadApplicationEvent<Object>> listener = ApplicationListener.forPayload(event -> {
            if (event instanceof TransferCompleted transfer) {
                heard.add(transfer);
            }
        });
        app.context().addApplicationListener(listener);
        String from = api.account("From", null, "5");
        String to = api.account("To", null, "0");

        String reference = api.transfer(from, to, "5").text("/reference");
        api.transfer(from, to, "5").expect(422);

        app.context().removeApplicationListener(listener);
        assertThat(heard).extracting(TransferCompleted::reference).containsExactly(reference);
    }

    @Test
    void racingTransfersNeverOverdraw() {
        String from = api.account("From", null, "50");
        String to = api.account("To", null, "0");

        List<Answer> answers = Race.of(20, number -> api.transfer(from, to, "10"));

        assertThat(Race.statuses(answers)).isEqualTo(Map.of(201, 5L, 422, 15L));
        assertThat(api.get("/accounts/" + from + "/entries").each("/balance/value"))
                .containsExactly("0.00", "10.00", "20.00", "30.00", "40.00", "50.00");
    }

    @Test
    void transfersInEveryDirectionNeverDeadlock() {
        List<String> ring =
                Stream.generate(() -> api.account("Ring", null, "100")).limit(3).toList();

        List<Answer> answers =
                Race.of(60, number -> api.transfer(ring.get(number % 3), ring.get((number + 1 + number % 2) % 3), "1"));

        assertThat(Race.statuses(answers)).isEqualTo(Map.of(201, 60L));
        assertThat(ring).extracting(api::balance).containsOnly("100.00");
    }

    @Test
    void theFirstDepositsInACurrencyMayRace() {
        List<String> accounts = Stream.generate(() -> api.post("/accounts", "name", "Krona", "currency", "SEK")
                        .id())
                .limit(8)
                .toList();

        List<Answer> answers = Race.of(
                8,
                number -> api.post("/accounts/" + accounts.get(number) + "/deposits", "amount", Api.money("1", "SEK")));

        assertThat(Race.statuses(answers)).isEqualTo(Map.of(201, 8L));
    }
}
