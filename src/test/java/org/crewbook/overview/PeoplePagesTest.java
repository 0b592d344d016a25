package org.crewbook.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.UUID;
import org.crewbook.testing.Api;
import org.crewbook.testing.App;
import org.crewbook.testing.Visitor;
import org.htmlunit.WebRequest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PeoplePagesTest {

    private final App app = App.shared();
    private final Api api = app.admin();
    private final Visitor visitor = app.visitorAs(App.ADMIN_EMAIL);

    @AfterEach
    void closeBrowser() {
        visitor.close();
    }

    @Test
    void thePeoplePageShowsEachPersonsLoad() {
        api.personWithOpenTasks("00 Busy", 2);

        assertThat(visitor.open("/people").texts("#PeopleList tbody tr"))
                .anySatisfy(row -> assertThat(row).contains("00 Busy", "2 of 3"));
    }

    @Test
    void aRefusedPersonComesBackWithEachMessageBesideItsField() {
        visitor.open("/people/new")
                .type("name", "A")
                .type("email", "nope")
                .type("password", "weak")
                .choose("role", "TREASURER")
                .submit();

        assertThat(visitor.errorAt("name")).isEqualTo("Name needs at least 2 characters.");
        assertThat(visitor.errorAt("email")).contains("must be an address");
        assertThat(visitor.errorAt("password")).contains("too weak");
        assertThat(visitor.value("role")).isEqualTo("TREASURER");
        assertThat(visitor.value("password")).isEmpty();
    }

    @Test
    void aFormResentWithAnotherPasswordIsNotTakenForTheSame() {
        visitor.open("/people/new").type("name", "Cy").type("email", UUID.randomUUID() + "@example.org");
        WebRequest first = visitor.type("password", App.PASSWORD).requestOf("#PersonForm button");
        WebRequest second = visitor.type("password", "quite another password").requestOf("#PersonForm button");

        assertThat(visitor.send(first).send(first).notice()).isEqualTo("Cy was added.");
        assertThat(visitor.send(second).notice()).contains("already sent");
    }

    @Test
    void anAdminGivesSomeoneALoginLater() {
        String email = UUID.randomUUID() + "@example.org";

        visitor.open("/people/" + api.person("Later"))
                .follow("Edit")
                .type("email", email)
                .type("password", App.PASSWORD)
                .submit();

        assertThat(app.anonymous().signIn(email, App.PASSWORD).get("/me").text("/name"))
                .isEqualTo("Later");
    }

    @Test
    void deletingNamesWhatItTouchesAndSaysWhyItIsRefused() {
        String person = api.personWithOpenTasks("Leaving", 2);
        api.account("Tab", person, "5");

        visitor.open("/people/" + person).follow("Delete");

        assertThat(visitor.text("#DeletionForm")).contains("Their 2 tasks will be unassigned.", "still holds $5.00");
        assertThat(visitor.submit().notice())
                .isEqualTo("Leaving still holds $5.00 in “Tab”. Transfer or withdraw it first.");
    }

    @Test
    void menusNeverOfferSomeoneWhoWasDeleted() {
        String person = api.person("Gone");
        String account = api.account("Tab", person, "0");
        api.account("Fund", null, "0");

        visitor.open("/people/" + person + "/delete").submit();

        assertThat(visitor.open("/tasks/new").attributes("option", "value"))
                .isNotEmpty()
                .doesNotContain(person);
        assertThat(visitor.open("/accounts/new").attributes("option", "value"))
                .isNotEmpty()
                .doesNotContain(person);
        assertThat(visitor.open("/transfers/new").attributes("option", "value"))
                .isNotEmpty()
                .doesNotContain(account);
    }
}
