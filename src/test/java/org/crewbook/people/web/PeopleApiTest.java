package org.crewbook.people.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.crewbook.shared.Role;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Race;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Database.class)
class PeopleApiTest {

    private final Database database;
    private final App app;
    private final Api api;

    PeopleApiTest(Database database) {
        this.database = database;
        app = App.on(database);
        api = app.admin();
    }

    @Test
    void recordsWhoMadeAndWhoLastChangedAPerson() {
        String person = "/people/" + api.person("陽翔");
        App.Login other = app.login(Role.ADMIN);

        Answer changed = other.api()
                .patch(person, "version", api.get(person).version(), "role", "TREASURER")
                .expect(200);

        assertThat(changed.text("/name")).isEqualTo("陽翔");
        assertThat(changed.text("/createdBy/id")).isEqualTo(api.get("/me").id());
        assertThat(changed.text("/changedBy/id")).isEqualTo(other.id());
        assertThat(Instant.parse(changed.text("/changedAt"))).isAfter(Instant.parse(changed.text("/createdAt")));
    }

    @Test
    void anAddressIsTakenOnceWhateverItsCaseEvenInARace() {
        String email = "race-" + UUID.randomUUID() + "@example.org";

        List<Answer> answers = Race.of(
                10,
                number -> api.post(
                        "/people", "name", "Twin", "email", number % 2 == 0 ? email : email.toUpperCase(Locale.ROOT)));

        assertThat(answers)
                .filteredOn(answer -> answer.status() != 201)
                .hasSize(9)
                .allSatisfy(answer -> answer.expect(422, "PERSON.EMAIL_TAKEN", "email"));
    }

    @Test
    void listsPeopleInDictionaryOrderAcrossPages() {
        List<String> inOrder = List.of("Qa adam", "Qa Ärger", "Qa bea", "Qa Çelik", "Qa Zoe", "Qa Zoe");
        Stream.of(4, 1, 3, 5, 0, 2).map(inOrder::get).forEach(api::person);

        assertThat(api.all("/people?limit=4").stream()
                        .map(person -> person.get("name").asString())
                        .filter(name -> name.startsWith("Qa ")))
                .containsExactlyElementsOf(inOrder);
    }

    @Test
    void deletingWaitsForAZeroBalanceThenUnassignsTasksAndKeepsTheMoneyHistory() {
        String leaving = api.person("Leaving");
        String task = "/tasks/" + api.task("Theirs", leaving);
        String account = api.account("Tab", leaving, "5");

        api.delete("/people/" + leaving).expect(422, "PERSON.HAS_BALANCE");
        assertThat(api.get(task).text("/assignee/id")).isEqualTo(leaving);

        String transfer = api.transfer(account, api.account("Fund", null, "0"), "5")
                .expect(201)
                .id();
        api.delete("/people/" + leaving).expect(204);

        api.get("/people/" + leaving).expect(404);
        assertThat(api.get(task).text("/assignee")).isNull();
        assertThat(api.get("/transfers/" + transfer).text("/from/owner/name")).isEqualTo("Leaving");
        assertThat(api.get("/accounts/" + account).text("/status")).isEqualTo("CLOSED");
        assertThat(api.get("/accounts/" + account + "/entries").text("/total")).isEqualTo("2");
    }

    @RepeatedTest(5)
    void moneyNeverArrivesForSomeoneWhoIsDeletedAtTheSameMoment() {
        String leaving = api.person("Leaving");
        String account = api.account("Tab", leaving, "0");

        List<Answer> answers = Race.of(
                2,
                number -> number == 0
                        ? api.delete("/people/" + leaving)
                        : api.post("/accounts/" + account + "/deposits", "amount", Api.usd("1")));

        assertThat(answers.stream().map(Answer::status).toList()).isIn(List.of(204, 422), List.of(422, 201));
    }

    @Test
    void thereIsAlwaysAnAdminWhoCanSignIn() {
        try (App own = App.empty(database)) {
            Api first = own.admin();
            Answer me = first.get("/me");
            String self = "/people/" + me.id();
            first.post("/people", "name", "No login", "role", "ADMIN").expect(201);

            first.delete(self).expect(422, "PERSON.LAST_ADMIN");
            first.post(self + "/deactivate").expect(422, "PERSON.LAST_ADMIN");
            first.patch(self, "version", me.version(), "role", "TREASURER").expect(422, "PERSON.LAST_ADMIN");
            first.patch(self, "version", me.version(), "email", null).expect(422, "PERSON.LAST_ADMIN");

            List<Api> admins = Stream.concat(
                            Stream.of(first),
                            Stream.generate(() -> own.login(Role.ADMIN).api()).limit(5))
                    .toList();
            List<String> ids =
                    admins.stream().map(admin -> admin.get("/me").id()).toList();
            List<Answer> answers =
                    Race.of(6, number -> admins.get(number).post("/people/" + ids.get(number) + "/deactivate"));

            assertThat(Race.statuses(answers)).isEqualTo(Map.of(200, 5L, 422, 1L));
        }
    }

    @Test
    void aMemberSeesNoAddressButTheirOwn() {
        App.Login member = app.login(Role.MEMBER);

        assertThat(member.api().get("/me").text("/email")).isEqualTo(member.email());
        assertThat(member.api().get("/people/" + api.get("/me").id()).text("/email"))
                .isNull();
    }
}
