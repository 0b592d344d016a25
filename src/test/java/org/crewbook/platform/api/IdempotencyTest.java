package org.crewbook.platform.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.crewbook.shared.Role;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Race;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class IdempotencyTest {

    @ParameterizedTest
    @EnumSource
    void twentyRepeatsAtOnceMoveTheMoneyOnceAndAllGetTheFirstReply(Database database) {
        Api admin = App.on(database).admin();
        String from = admin.account("From", null, "100");
        String to = admin.account("To", null, "0");
        Api keyed = admin.withNewKey();

        List<Answer> answers = Race.of(20, number -> keyed.transfer(from, to, "10"));

        assertThat(Race.statuses(answers)).isEqualTo(Map.of(201, 20L));
        assertThat(answers).extracting(Answer::body).containsOnly(answers.get(0).body());
        assertThat(admin.balance(to)).isEqualTo("10.00");
    }

    @ParameterizedTest
    @EnumSource
    void aRefusalIsTheFirstReplyToo(Database database) {
        Api admin = App.on(database).admin();
        String from = admin.account("From", null, "0");
        String to = admin.account("To", null, "0");
        Api keyed = admin.withNewKey();
        keyed.transfer(from, to, "10").expect(422, "TRANSFER.INSUFFICIENT_FUNDS");
        admin.post("/accounts/" + from + "/deposits", "amount", Api.usd("10")).expect(201);

        keyed.transfer(from, to, "10").expect(422, "TRANSFER.INSUFFICIENT_FUNDS");

        assertThat(admin.balance(to)).isEqualTo("0.00");
    }

    @Test
    void theSameKeyWithAnotherBodyOrRouteIsRefused() {
        Api keyed = App.shared().admin().withNewKey();
        String id = keyed.post("/tasks", "title", "First").expect(201).id();

        keyed.post("/tasks", "title", "Second").expect(422, "REQUEST.KEY_REUSED");
        keyed.post("/tasks/" + id + "/complete").expect(422, "REQUEST.KEY_REUSED");
        assertThat(keyed.post("/tasks", "title", "First").expect(201).id()).isEqualTo(id);
    }

    @Test
    void twoPeopleMayUseTheSameKey() {
        String key = UUID.randomUUID().toString();
        Answer mine = App.shared().admin().with("Idempotency-Key", key).post("/tasks", "title", "Same");
        Answer theirs = App.shared()
                .login(Role.MEMBER)
                .api()
                .with("Idempotency-Key", key)
                .post("/tasks", "title", "Same");

        assertThat(theirs.expect(201).id()).isNotEqualTo(mine.id());
    }

    @Test
    void aRepeatGetsTheSameTokenThoughNoneIsStoredInTheClear() {
        App app = App.shared();
        Api keyed = app.anonymous().withNewKey();
        String email = app.login(Role.MEMBER).email();

        String token = keyed.post("/tokens", "email", email, "password", App.PASSWORD)
                .expect(201)
                .text("/token");

        assertThat(keyed.post("/tokens", "email", email, "password", App.PASSWORD)
                        .text("/token"))
                .isEqualTo(token);
        assertThat(app.jdbc()
                        .sql("SELECT reply FROM request_key")
                        .query((row, number) -> new String(row.getBytes(1), UTF_8))
                        .list())
                .isNotEmpty()
                .noneMatch(reply -> reply.contains(token));
        assertThat(app.count("token WHERE hash = ?", token)).isZero();
    }
}
