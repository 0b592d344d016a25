package org.crewbook.people.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.crewbook.testing.Answer;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Database;
import org.crewbook.testing.Visitor;
import org.htmlunit.WebRequest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegisterImportTest {

    private static final String FULL = "/imports/people?newFields=true&update=true";
    private static final String LIST = """
            Mitgliedsnummer;Name;Vorname;E-Mail;Telefon;Straße;PLZ;Ort;Eintritt;Abteilung;Geboren;Schlüssel
            007;Vogel;Lena;vogel@example.org;+49 171 1;Weg 1;01067;Dresden;01.02.2019;Erwachsene, Vorstand;13.04.1980;ja
            008;Vogel;Finn;vogel@example.org;;Weg 1;01067;Dresden;15.03.2021;Jugend;02.03.2012;nein
            009;Park;Mina;;;;;;2020;Erwachsene;;
            010;Park;Mina;;;;;;2022;Jugend;;
            """;

    private final App app = App.empty(Database.H2);
    private final Api api = app.admin();

    @AfterEach
    void putBack() {
        app.close();
    }

    @Test
    void aRelativeWithAnotherNumberAndTheSameAddressOverwritesNobody() {
        send(FULL, "No,Name,E-mail,Joined\n5,Anna,family@example.org,2019-03-01\n")
                .expect(201);

        Answer done = send(FULL, "No,Name,E-mail\n7,Tim,family@example.org\n").expect(201);

        assertThat(done.json().get("warnings").toString()).contains("Tim has the same e-mail address as Anna");
        assertThat(api.get("/people?q=family").each("/name")).containsExactly("Anna");
        assertThat(api.get("/people?q=Tim").each("/number")).containsExactly("7");
        assertThat(api.get("/people?q=2019-03-01").each("/name")).containsExactly("Anna");
    }

    @Test
    void addressesAreFoundByTheirValuesAndNotesBelowTheListAreLeftOut() {
        Answer done = send(
                        "/imports/people",
                        "Name,Reach 1,Fee\nAnn Lee,ann@example.org,5\nBo Li,,5\nTotal,,10\n,,Checked in May\n")
                .expect(201);

        assertThat(done.text("/created")).isEqualTo("2");
        assertThat(done.json().get("warnings").toString()).contains("Line 4", "Checked in May");
        assertThat(api.get("/people?q=Ann").each("/email")).containsExactly("ann@example.org");
    }

    @Test
    void withoutOptionsSomeoneListedTwiceIsAddedOnce() {
        Answer done = send("/imports/people", "Name,E-mail,Phone\nAnn Lee,,555-1\nAnn Lee,,555-2\n")
                .expect(201);

        assertThat(done.text("/created")).isEqualTo("1");
    }

    @Test
    void everyColumnFindsAPlaceAndRelativesAndNamesakesAreAllAdded() {
        Answer done = send(FULL, LIST).expect(201);

        assertThat(done.text("/created")).isEqualTo("4");
        assertThat(done.json().get("warnings").toString())
                .contains("Finn Vogel has the same e-mail address as Lena Vogel", "1 January")
                .doesNotContain("left out");
        Answer lena = api.get("/people?q=007");
        assertThat(Stream.of(
                                "name",
                                "phone",
                                "address",
                                "joinedOn",
                                "fields/Geboren",
                                "fields/Schlüssel",
                                "groups/1/name")
                        .map(part -> lena.text("/items/0/" + part)))
                .containsExactly(
                        "Lena Vogel",
                        "+49 171 1",
                        "Weg 1\n01067 Dresden",
                        "2019-02-01",
                        "1980-04-13",
                        "true",
                        "Vorstand");
        assertThat(send(FULL, LIST).text("/skipped")).isEqualTo("4");
    }

    @Test
    void anUpdateIsPreviewedChangeByChangeAndMovesPeopleBetweenTheGroupsThatItNames() {
        send(FULL, LIST).expect(201);
        String update =
                "Member no,Name,Phone,Category\n008,Finn Vogel,555,Erwachsene\n010,Mina Park,,Jugend\n007,Lena Vogel,,Erwachsene\n";

        Answer preview = send(FULL + "&dryRun=true", update).expect(200);

        assertThat(preview.text("/updated")).isEqualTo("1");
        assertThat(preview.json().at("/people/0/changes").toString())
                .isEqualTo(
                        "[{\"field\":\"Phone\",\"before\":\"\",\"after\":\"555\"},{\"field\":\"Groups\",\"before\":\"Jugend\",\"after\":\"Erwachsene\"}]");
        assertThat(send("/imports/people", update).text("/updated")).isEqualTo("0");
        send(FULL, update).expect(201);
        assertThat(api.get("/people?q=Erwachsene").each("/number")).containsExactlyInAnyOrder("007", "008", "009");
        assertThat(api.get("/people?q=007").text("/items/0/phone")).isEqualTo("+49 171 1");
    }

    @ParameterizedTest
    @CsvSource({
        "csv, en",
        "xlsx, en",
        "csv, de",
        "csv, es",
        "csv, fr",
        "csv, it",
        "csv, pt-BR",
        "csv, tr",
        "csv, ru",
        "csv, ar",
        "csv, zh-CN",
        "xlsx, ja",
        "csv, ko"
    })
    void theExportImportsBackWhole(String format, String language) {
        send(FULL, LIST).expect(201);
        String lena = api.get("/people?q=007").text("/items/0/id");
        api.put("/groups/" + api.post("/groups", "name", "Saws, large").id() + "/members/" + lena, "role", "LEAD")
                .expect(200);
        api.post("/people/" + api.get("/people?q=009").text("/items/0/id") + "/deactivate")
                .expect(200);
        api.post("/people", "name", "Gone Away", "leftOn", "2024-12-31", "role", "TREASURER")
                .expect(201);
        byte[] before = api.download("/exports/people.csv?sort=number");
        byte[] export = api.with("Accept-Language", language).download("/exports/people." + format + "?sort=number");
        assertThat(api.upload(FULL + "&dryRun=true", export).text("/skipped")).isEqualTo("6");

        app.close();
        Answer done = api.upload(FULL, export).expect(201);

        assertThat(done.json().get("warnings")).isEmpty();
        assertThat(new String(api.download("/exports/people.csv?sort=number"), UTF_8))
                .isEqualTo(new String(before, UTF_8));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"2,Bob,31.02.2020", "1,Bob,01.02.2020"})
    void aBadRowIsNamedAndNothingChangesButAPlainCallStillImportsAsItDid(String row) {
        String file = "Number,Name,Joined,Shoe\n1,Ann,20.01.2020,38\n" + row + ",44\n";

        assertThat(send(FULL, file).expect(422).text("/detail")).contains("Line 3");
        assertThat(Stream.of("person", "person_field").map(app::count)).containsExactly(1L, 0L);

        assertThat(send("/imports/people", file).expect(201).text("/created")).isEqualTo("2");
        assertThat(app.count("person_field")).isZero();
    }

    @Test
    void thePageImportsOnlyWhatItsPreviewShowedAndOnlyOnce() {
        try (Visitor visitor = app.visitorAs(App.ADMIN_EMAIL)) {
            visitor.open("/imports").pickFile("list.csv", LIST.getBytes(UTF_8)).submit();
            assertThat(visitor.text("#NewGroups")).contains("Erwachsene", "Jugend", "Vorstand");
            api.person("Finn Vogel");

            assertThat(visitor.click("#Import").notice()).contains("nothing was changed");
            assertThat(visitor.text("#PreviewPeople li"))
                    .contains("Finn Vogel", "Member number: 008", "Will be updated");
            WebRequest confirmation = visitor.requestOf("#Import");
            visitor.send(confirmation);
            assertThat(visitor.send(confirmation).notice()).isEqualTo("3 people were added. 1 person was updated.");
        }
    }

    private Answer send(String path, String file) {
        return api.upload(path, file.getBytes(UTF_8));
    }
}
