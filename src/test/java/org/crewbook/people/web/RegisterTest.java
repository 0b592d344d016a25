package org.crewbook.people.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crewbook.shared.Role;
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

@ParameterizedClass
@EnumSource(Database.class)
class RegisterTest {

    private final App app;
    private final Api api;

    RegisterTest(Database database) {
        app = App.empty(database);
        api = app.admin();
    }

    @AfterEach
    void putBack() {
        app.close();
    }

    @Test
    void keepsAnEntryAndRefusesWhatDoesNotFitByItsField() {
        field("Born", "DATE", null);
        field("Locker", "NUMBER", null);
        field("Key", "YES_NO", null);
        api.post("/person-fields", "name", "Size", "type", "CHOICE", "choices", List.of("S", "M"))
                .expect(201);
        Answer mina = api.post(
                        "/people",
                        "name",
                        "Mina",
                        "number",
                        "M-0099",
                        "phone",
                        "+31 6 123",
                        "joinedOn",
                        "2020-02-01",
                        "fields",
                        Map.of("Born", "1990-05-04", "Locker", 12.5, "Key", true, "size", "m"))
                .expect(201);
        String path = "/people/" + mina.id();

        assertThat(mina.json().get("fields"))
                .hasToString("{\"Born\":\"1990-05-04\",\"Locker\":\"12.5\",\"Key\":true,\"Size\":\"M\"}");
        assertThat(api.get("/next-member-number").text("/number")).isEqualTo("M-0100");
        api.post("/people", "name", "Twin", "number", "M-0099").expect(422, "PERSON.NUMBER_TAKEN", "number");
        api.patch(path, "version", mina.version(), "leftOn", "2019-01-01")
                .expect(422, "PERSON.LEFT_BEFORE_JOINING", "leftOn");
        api.patch(path, "version", mina.version(), "name", "Other", "fields", Map.of("Born", "31.2."))
                .expect(422, "FIELD.NOT_A_DATE", "fields.Born");
        api.patch(path, "version", mina.version(), "fields", Map.of("Size", "XL"))
                .expect(422, "FIELD.NOT_ONE_OF", "fields.Size");
        api.patch(path, "version", mina.version(), "fields", Map.of("Shoe", "9"))
                .expect(422, "PERSON_FIELD.NOT_FOUND", "fields.Shoe");
        assertThat(api.get("/people").each("/name")).containsExactly("Admin", "Mina");

        Answer changed = api.patch(
                        path, "version", mina.version(), "phone", null, "fields", Collections.singletonMap("Key", null))
                .expect(200);
        assertThat(changed.text("/phone")).isNull();
        assertThat(changed.json().get("fields").propertyNames()).containsExactly("Born", "Locker", "Size");
        api.patch(path, "version", mina.version(), "number", "1").expect(409);
    }

    @Test
    void ofManyWhoAskForOneNumberOneGetsIt() {
        assertThat(Race.statuses(Race.of(6, index -> api.post("/people", "name", "Racer " + index, "number", "7"))))
                .isEqualTo(Map.of(201, 1L, 422, 5L));
    }

    @Test
    void whatAReaderMayNotSeeIsNeitherShownNorSearchedNorSortedNorExported() {
        String note = field("Note", "TEXT", "STAFF");
        field("Diet", "TEXT", "PERSON");
        field("Craft", "TEXT", "MEMBERS");
        App.Login mina = app.login(Role.MEMBER, "Mina");
        App.Login other = app.login(Role.MEMBER, "Other");
        api.patch(
                        "/people/" + mina.id(),
                        "version",
                        api.get("/people/" + mina.id()).version(),
                        "number",
                        "nrsecret",
                        "phone",
                        "0171 234",
                        "address",
                        "Größe Straße",
                        "fields",
                        Map.of("Note", "grumpy", "Diet", "vegan", "Craft", "weaving"))
                .expect(200);
        List<String> words = List.of("grumpy", "vegan", "nrsecret", "0171234", "strasse", mina.email(), "weaving");

        assertThat(found(api, words)).isEqualTo(words);
        assertThat(found(mina.api(), words)).isEqualTo(words.subList(1, 7));
        assertThat(found(other.api(), words)).containsExactly("weaving");
        try (Visitor visitor = app.visitorAs(other.email())) {
            assertThat(List.of(
                            other.api().get("/people").body(),
                            new String(other.api().download("/exports/people.csv"), UTF_8),
                            other.api().get("/search?q=mina").body(),
                            visitor.open("/people/" + mina.id()).text("main"),
                            visitor.open("/people?columns=phone&columns=number&columns=" + note)
                                    .text("main")))
                    .allSatisfy(text -> assertThat(text)
                            .contains("Mina")
                            .doesNotContain("grumpy", "vegan", "nrsecret", "0171", "Straße", mina.email()));
        }
        other.api().get("/people?sort=phone").expect(422, "FIELD.INVALID", "sort");
        other.api().get("/people?having=" + note + ":grumpy").expect(422, "FIELD.INVALID", "having");

        mina.api().put("/me/contact", "sharesContact", true).expect(200);
        assertThat(found(other.api(), words)).isEqualTo(words.subList(3, 7));
        assertThat(new String(mina.api().download("/me/data"), UTF_8)).contains("grumpy", "nrsecret", "0171 234");
    }

    @Test
    void sortsNumbersAsNumbersAndPagesThroughThem() {
        String locker = field("Locker", "NUMBER", null);
        Map.of("Ann", "10", "Bob", "9", "Cy", "100")
                .forEach((name, number) -> api.post(
                                "/people", "name", name, "number", number, "fields", Map.of("Locker", number))
                        .expect(201));

        assertThat(api.all("/people?limit=2&sort=number").stream()
                        .map(person -> person.get("name").asString()))
                .containsExactly("Bob", "Ann", "Cy", "Admin");
        assertThat(api.get("/people?sort=-" + locker).each("/name")).containsExactly("Cy", "Ann", "Bob", "Admin");
        assertThat(api.get("/people?q=%25").each("/name")).isEmpty();
    }

    @Test
    void aLeadManagesTheMembersOfTheirOwnGroupAndNothingElse() {
        App.Login lead = app.login(Role.MEMBER, "Lead");
        String mina = api.person("Mina");
        String own =
                "/groups/" + api.post("/groups", "name", "Juniors").expect(201).id();
        String other = "/groups/" + api.post("/groups", "name", "Board").id();
        api.put(own + "/members/" + lead.id(), "role", "LEAD").expect(200);

        lead.api().send("PUT", own + "/members/" + mina, null).expect(200);

        assertThat(api.get("/people/" + mina).text("/groups/0/name")).isEqualTo("Juniors");
        lead.api().put(own + "/members/" + mina, "role", "LEAD").expect(403);
        lead.api().put(other + "/members/" + mina).expect(403);
        lead.api().delete(own + "/members/" + lead.id()).expect(403);
        lead.api().delete(own + "/members/" + mina).expect(204);
        api.post("/groups", "name", "juniors").expect(422, "GROUP.NAME_TAKEN", "name");
    }

    @Test
    void twoEditsOfDifferentFieldsBothStay() {
        String locker = "fields[" + field("Locker", "NUMBER", null) + "]";
        String diet = "fields[" + field("Diet", "TEXT", null) + "]";
        String path = "/people/" + api.person("Mina");
        try (Visitor first = app.visitorAs(App.ADMIN_EMAIL);
                Visitor second = app.visitorAs(App.ADMIN_EMAIL)) {
            first.open(path + "/edit").type(locker, "4").type("phone", "123");
            second.open(path + "/edit").type(diet, "vegan").type("leftOn", "1800-01-01");

            first.submit();
            assertThat(second.submit().value(diet)).isEqualTo("vegan");
            second.type("leftOn", "").submit();

            assertThat(second.text("#Details")).contains("123", "Locker4", "Dietvegan");
        }
    }

    @Test
    void deletingAPersonErasesTheirEntryAndFreesTheirNumber() {
        field("Diet", "TEXT", null);
        String mina = api.post(
                        "/people",
                        "name",
                        "Mina",
                        "number",
                        "5",
                        "phone",
                        "0171",
                        "address",
                        "Lane 1",
                        "fields",
                        Map.of("Diet", "vegan"))
                .id();
        api.put("/groups/" + api.post("/groups", "name", "Board").id() + "/members/" + mina)
                .expect(200);
        api.post("/mailings", "subject", "Hello", "text", "Hello", "personIds", List.of(mina))
                .expect(201);

        api.delete("/people/" + mina).expect(204);

        assertThat(Stream.of(
                                "person_value",
                                "group_member",
                                "mailing_recipient",
                                "person WHERE phone <> '' OR address <> '' OR contact_folded LIKE '%0171%'")
                        .map(app::count))
                .containsOnly(0L);
        api.post("/people", "name", "Next", "number", "5").expect(201);
    }

    private String field(String name, String type, String visibility) {
        return api.post("/person-fields", "name", name, "type", type, "visibility", visibility)
                .expect(201)
                .id();
    }

    private static List<String> found(Api reader, List<String> words) {
        return words.stream()
                .filter(word -> reader.get("/people?q=" + word).each("/name").contains("Mina"))
                .toList();
    }
}
