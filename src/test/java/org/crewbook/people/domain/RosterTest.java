package org.crewbook.people.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.people.domain.PeopleInMemory.STAMP;
import static org.crewbook.testing.Refusals.assertRefused;

import java.util.Optional;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.junit.jupiter.api.Test;

class RosterTest {

    private final Roster roster = new Roster(new PeopleInMemory());
    private final Person ada = add("ada@example.org", Role.ADMIN);

    @Test
    void noTwoShareAnAddressWhateverItsCase() {
        Person mina = add("mina@example.org", Role.MEMBER);

        assertRefused(() -> add("ADA@example.org", Role.MEMBER), "PERSON.EMAIL_TAKEN");
        assertRefused(() -> roster.describe(mina, ada.details(), STAMP), "PERSON.EMAIL_TAKEN");
    }

    @Test
    void theLastAdminCannotLeaveStepDownOrLoseTheirLogin() {
        assertRefused(() -> roster.deactivate(ada, STAMP), "PERSON.LAST_ADMIN");
        assertRefused(() -> roster.remove(ada, STAMP), "PERSON.LAST_ADMIN");
        assertRefused(
                () -> roster.describe(ada, PersonDetails.typed("Ada", "ada@example.org", Role.MEMBER), STAMP),
                "PERSON.LAST_ADMIN");
        assertRefused(
                () -> roster.describe(ada, PersonDetails.typed("Ada", null, Role.ADMIN), STAMP), "PERSON.LAST_ADMIN");
    }

    @Test
    void onlyAnAdminWhoCanSignInCountsAsAnother() {
        roster.add(
                PersonId.random(),
                new NewPerson(PersonDetails.typed("No login", null, Role.ADMIN), Optional.empty()),
                STAMP);
        assertRefused(() -> roster.deactivate(ada, STAMP), "PERSON.LAST_ADMIN");

        add("deputy@example.org", Role.ADMIN);
        roster.deactivate(ada, STAMP);
        assertThat(ada.isActive()).isFalse();
    }

    @Test
    void aRemovedPersonsAddressIsFreeAgain() {
        roster.remove(add("mina@example.org", Role.MEMBER), STAMP);

        assertThat(add("mina@example.org", Role.MEMBER).canSignIn()).isTrue();
    }

    private Person add(String email, Role role) {
        return roster.add(PersonId.random(), PeopleInMemory.withLogin(email, role), STAMP);
    }
}
