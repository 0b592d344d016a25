package org.crewbook.people.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.testing.Refusals.assertRefused;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EmailAddressTest {

    @ParameterizedTest
    @CsvSource({
        "Mina@Example.ORG, mina@example.org",
        "İPEK@example.org, ipek@example.org",
        "ÄRGER@example.org, ärger@example.org"
    })
    void addressesThatDifferOnlyInCaseAreOne(String one, String other) {
        assertThat(EmailAddress.typed(one).orElseThrow().key()).isEqualTo(new EmailAddress(other).key());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mina",
                "mina@",
                "@example.org",
                "a b@example.org",
                "a@b@c",
                "a..b@example.org",
                "Mina <m@example.org>",
                "a@b.org,c@d.org"
            })
    void refusesWhatIsNoAddress(String typed) {
        assertRefused(() -> EmailAddress.typed(typed), "PERSON.EMAIL_INVALID");
    }
}
