package org.crewbook.ledger.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.crewbook.shared.Role;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Race;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Plays random sequences of every operation on money through the API. The model is told only what the app said it did,
 * keeps its own balances by plain arithmetic, and must agree with the books afterwards.
 */
@ParameterizedClass
@EnumSource(Database.class)
class RandomMoneyTest {

    private final App app;
    private final Api api;
    private final Api colleague;
    private final List<String> units;
    private final List<App.Login> members;
    private final List<String> accounts = new ArrayList<>();
    private final Map<String, BigDecimal> model = new ConcurrentHashMap<>();
    private final List<String> transfers = new CopyOnWriteArrayList<>();
    private final Map<String, Reward> rewards = new ConcurrentHashMap<>();

    /** What the bank took is recorded even if that overdraws an account. */
    private final Map<String, BigDecimal> takenByTheBank = new ConcurrentHashMap<>();

    private record Reward(String from, String to, BigDecimal amount) {}

    RandomMoneyTest(Database database) {
        app = App.on(database);
        api = app.admin();
        colleague = app.login(Role.TREASURER).api();
        units = List.of(app.newUnit(2), app.newUnit(2));
        members = Stream.generate(() -> app.login(Role.MEMBER)).limit(3).toList();
        for (int index = 0; index < 6; index++) {
            accounts.add(api.account("Tab", members.get(index % 3).id(), "100", unitOf(index)));
            model.put(accounts.get(index), new BigDecimal("100.00"));
        }
        api.put("/exchange-rates/" + units.get(0) + "/" + units.get(1), "rate", "1.37")
                .expect(200);
        api.put("/exchange-rates/" + units.get(1) + "/" + units.get(0), "rate", "0.7")
                .expect(200);
        api.put("/settings/credit", "given", true).expect(200);
        members.forEach(member -> app.jdbc()
                .sql("UPDATE person SET created_at = ? WHERE id = ?")
                .params(OffsetDateTime.now(ZoneOffset.UTC).minusYears(1), UUID.fromString(member.id()))
                .update());
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 220", "2, 6, 50"})
    void theBooksAgreeWithTheModel(int seed, int threads, int steps) {
        List<List<Integer>> statuses = Race.of(threads, thread -> {
            Random random = new Random(seed * 100L + thread);
            return IntStream.range(0, steps)
                    .mapToObj(step -> play(random).status())
                    .toList();
        });

        assertThat(statuses.stream().flatMap(List::stream))
                .contains(200, 201, 202, 422)
                .isSubsetOf(200, 201, 202, 204, 404, 422);
        addDuesToTheModel();
        for (String account : accounts) {
            Answer shown = api.get("/accounts/" + account);
            assertThat(amount(shown, "/balance")).isEqualByComparingTo(model.get(account));
            assertThat(amount(shown, "/balance").subtract(amount(shown, "/held")))
                    .isGreaterThanOrEqualTo(amount(shown, "/creditLimit")
                            .negate()
                            .add(takenByTheBank.getOrDefault(account, BigDecimal.ZERO)));
        }
        for (String unit : units) {
            assertThat(sum("TRUE", unit)).isZero();
            assertThat(sum("kind = 'ESCROW'", unit))
                    .isEqualByComparingTo(rewards.values().stream()
                            .filter(reward ->
                                    unitOf(accounts.indexOf(reward.from())).equals(unit))
                            .map(Reward::amount)
                            .reduce(BigDecimal.ZERO, BigDecimal::add));
        }
        app.assertBooksBalance();
    }

    private Answer play(Random random) {
        int index = random.nextInt(6);
        String account = accounts.get(index);
        BigDecimal value = BigDecimal.valueOf(1 + random.nextInt(6000), 2);
        Map<String, Object> money = Api.money(value.toPlainString(), unitOf(index));
        String transfer =
                "/transfers/" + pick(transfers, random, UUID.randomUUID().toString());
        String task = pick(List.copyOf(new TreeSet<>(rewards.keySet())), random, "/tasks/0");
        Api owner = members.get(index % 3).api();
        return switch (random.nextInt(18)) {
            case 0, 1 ->
                when(api.post("/accounts/" + account + "/deposits", "amount", money), done -> change(account, value));
            case 2 ->
                when(
                        api.post("/accounts/" + account + "/withdrawals", "amount", money),
                        done -> change(account, value.negate()));
            case 3 -> setRules(index, random);
            case 4, 5 -> when(colleague.post(transfer + "/approve"), done -> post(done, 1));
            case 6 -> colleague.post(transfer + "/decline");
            case 7 -> when(api.post(transfer + "/reverse"), done -> post(done, -1));
            case 8 -> offerReward(index, random.nextInt(3), money, value);
            case 9 ->
                when(
                        colleague.post(task + "/reward/approve"),
                        done -> Optional.ofNullable(rewards.remove(task))
                                .ifPresent(paid -> change(paid.to(), paid.amount())));
            case 10 ->
                when(
                        api.delete(task + "/reward"),
                        done -> Optional.ofNullable(rewards.remove(task))
                                .ifPresent(back -> change(back.from(), back.amount())));
            case 11 ->
                when(
                        owner.post("/accounts/" + account + "/credit-requests", "amount", money),
                        done -> api.post("/credit-requests/" + done.id() + "/approve"));
            case 12 -> startPlan(index, account, money);
            case 13 -> recordBankLine(index, random.nextBoolean() ? value : value.negate());
            default ->
                when(
                        owner.post(
                                "/transfers",
                                "fromId",
                                account,
                                "toId",
                                accounts.get(random.nextInt(6)),
                                "amount",
                                money,
                                "exchange",
                                true),
                        done -> {
                            transfers.add(done.id());
                            post(done, done.status() == 201 ? 1 : 0);
                        });
        };
    }

    private Answer setRules(int index, Random random) {
        return api.put(
                "/transfer-rules/" + unitOf(index),
                "feeFixed",
                "0.10",
                "feePercent",
                "1.5",
                "singleLimit",
                "55",
                "reviewAbove",
                Integer.toString(random.nextInt(150)));
    }

    private Answer startPlan(int index, String account, Map<String, Object> money) {
        return api.post(
                "/plans",
                "name",
                "Dues",
                "fromId",
                account,
                "toId",
                accounts.get(index / 3 * 3 + (index + 1) % 3),
                "amount",
                money,
                "recurrence",
                Map.of("every", "YEAR", "start", LocalDate.now(ZoneOffset.UTC).toString()));
    }

    private Answer offerReward(int from, int earner, Map<String, Object> money, BigDecimal value) {
        return when(
                api.post(
                        "/tasks",
                        "title",
                        "Paid",
                        "assigneeId",
                        members.get(earner).id(),
                        "reward",
                        Map.of("amount", money, "fromAccountId", accounts.get(from))),
                done -> {
                    change(accounts.get(from), value.negate());
                    api.post("/tasks/" + done.id() + "/complete").expect(200);
                    rewards.put(
                            "/tasks/" + done.id(),
                            new Reward(accounts.get(from), accounts.get(from / 3 * 3 + earner), value));
                });
    }

    private Answer recordBankLine(int index, BigDecimal value) {
        String memo = UUID.randomUUID().toString();
        api.sendBytes(
                        "POST",
                        "/bank-statements?currency=" + unitOf(index),
                        "Date,Memo,Amount\n2020-01-01," + memo + "," + value)
                .expect(201);
        UUID line = app.jdbc()
                .sql("SELECT id FROM bank_line WHERE details = ?")
                .param(memo)
                .query(UUID.class)
                .single();
        return when(api.post("/bank-lines/" + line + "/record", "accountId", accounts.get(index)), done -> {
            change(accounts.get(index), value);
            takenByTheBank.merge(accounts.get(index), value.min(BigDecimal.ZERO), BigDecimal::add);
        });
    }

    /** A plan pays by transfers of its own, and deposits pay a charge in parts, so each charge may have several. */
    private void addDuesToTheModel() {
        for (String account : accounts) {
            app
                    .jdbc()
                    .sql(
                            "SELECT DISTINCT m.transfer_id FROM charge_payment m JOIN charge c ON c.id = m.charge_id WHERE c.from_id = ?")
                    .param(UUID.fromString(account))
                    .query(UUID.class)
                    .list()
                    .stream()
                    .map(id -> api.get("/transfers/" + id))
                    .forEach(transfer -> post(transfer, transfer.text("/status").equals("COMPLETED") ? 1 : 0));
        }
    }

    private void post(Answer transfer, int direction) {
        BigDecimal sign = BigDecimal.valueOf(direction);
        change(
                transfer.text("/fromId"),
                amount(transfer, "/amount")
                        .add(amount(transfer, "/fee"))
                        .multiply(sign)
                        .negate());
        BigDecimal rate =
                Optional.ofNullable(transfer.text("/rate")).map(BigDecimal::new).orElse(BigDecimal.ONE);
        change(
                transfer.text("/toId"),
                amount(transfer, "/amount")
                        .multiply(rate)
                        .setScale(2, RoundingMode.DOWN)
                        .multiply(sign));
    }

    private void change(String account, BigDecimal by) {
        model.merge(account, by, BigDecimal::add);
    }

    private String unitOf(int account) {
        return units.get(account / 3);
    }

    private BigDecimal sum(String condition, String unit) {
        return app.jdbc()
                .sql("SELECT COALESCE(SUM(balance), 0) FROM account WHERE currency = ? AND " + condition)
                .param(unit)
                .query(BigDecimal.class)
                .single();
    }

    private static Answer when(Answer answer, Consumer<Answer> succeeded) {
        if (answer.status() < 300) {
            succeeded.accept(answer);
        }
        return answer;
    }

    /** One of the last few, so that most picks still have something to be done to them. */
    private static String pick(List<String> among, Random random, String otherwise) {
        return among.isEmpty() ? otherwise : among.get(Math.max(0, among.size() - 1 - random.nextInt(4)));
    }

    private static BigDecimal amount(Answer answer, String pointer) {
        return new BigDecimal(answer.text(pointer + "/value"));
    }
}
