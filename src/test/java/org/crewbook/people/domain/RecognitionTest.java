package org.crewbook.people.domain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.crewbook.people.NamedPerson;
import org.crewbook.people.Recognised;
import org.crewbook.shared.PersonId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecognitionTest {

    private final Recognition.Known zoe = known("Zoë Adams", "zoe@example.org");
    private final List<Recognition.Known> register = List.of(zoe, known("Sam Lee", null), known("Sam Lee", null));

    @ParameterizedTest
    @CsvSource({"Anything, ZOE@example.org, BY_EMAIL", "zoe adams, '', BY_NAME"})
    void findsSomeoneByAddressOrByNameWhateverItsCaseAndAccents(String name, String email, Recognised.How how) {
        Recognised found = recognise(new NamedPerson(name, email)).get(0);

        assertThat(found.how()).isEqualTo(how);
        assertThat(found.id()).isEqualTo(zoe.id());
    }

    @Test
    void neverGuessesBetweenNamesakes() {
        assertThat(recognise(new NamedPerson("Sam Lee", ""), new NamedPerson("X", "")))
                .extracting(Recognised::how)
                .containsExactly(Recognised.How.AMBIGUOUS, Recognised.How.UNUSABLE);
    }

    @Test
    void aNewcomerNamedTwiceIsOnePerson() {
        List<Recognised> found = recognise(new NamedPerson("Omar", ""), new NamedPerson("Omar", "omar@example.org"));

        assertThat(found.get(0)).isEqualTo(found.get(1));
        assertThat(found.get(0).how()).isEqualTo(Recognised.How.NEW);
    }

    @Test
    void twoAddressesInAFileAreTwoPeople() {
        assertThat(recognise(
                        new NamedPerson("Zoë Adams", "other@example.org"),
                        new NamedPerson("Zoë Adams", "zoe@example.org")))
                .extracting(Recognised::how)
                .containsExactly(Recognised.How.NEW, Recognised.How.BY_EMAIL);
    }

    private List<Recognised> recognise(NamedPerson... named) {
        Map<NamedPerson, Recognised> found = new Recognition().recognise(List.of(named), register);
        return Stream.of(named).map(found::get).toList();
    }

    private static Recognition.Known known(String name, String email) {
        return new Recognition.Known(PersonId.random(), name, EmailAddress.typed(email), true);
    }
}
