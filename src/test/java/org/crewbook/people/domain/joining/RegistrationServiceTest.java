package org.crewbook.people.domain.joining;

import static org.assertj.core.api.Assertions.assertThat;
import static org.crewbook.testing.Refusals.assertRefused;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;
import static org.mockito.Mockito.when;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import org.crewbook.people.domain.NewPerson;
import org.crewbook.people.domain.PeopleInMemory;
import org.crewbook.people.domain.PersonRepository;
import org.crewbook.people.domain.Roster;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.shared.Secrets;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;

class RegistrationServiceTest {

    private static final NewPerson MINA = PeopleInMemory.withLogin("mina@example.org", Role.ADMIN);

    private final PersonRepository people = new PeopleInMemory();
    private final RegistrationRepository registrations = mock(RegistrationRepository.class);
    private final RegistrationService service =
            new RegistrationService(registrations, people, Clock.fixed(Instant.EPOCH, ZoneOffset.UTC));

    @Test
    void nobodyCanAskWhereJoiningIsByInvitation() {
        assertRefused(() -> service.register(Joining.INVITATION, MINA, Locale.ENGLISH), "REGISTRATION.CLOSED");
        assertRefused(() -> service.verify(Joining.INVITATION, "an older link"), "REGISTRATION.CLOSED");
    }

    @Test
    void anAddressInUseIsNotRefusedAndLeavesNoRequest() {
        new Roster(people).add(PersonId.random(), MINA, PeopleInMemory.STAMP);

        assertThat(service.register(Joining.OPEN, MINA, Locale.ENGLISH)).isEmpty();
        verifyNoInteractions(registrations);
    }

    @Test
    void aVerifiedApplicantIsAMemberWhateverTheyAskedForAndTheirOtherLinksDie() {
        String secret = service.register(Joining.OPEN, MINA, Locale.GERMAN).orElseThrow();
        ArgumentCaptor<Registration> saved = ArgumentCaptor.forClass(Registration.class);
        verify(registrations).save(saved.capture());
        when(registrations.findByLinkHashAndExpiresAtAfter(Secrets.hash(secret), Instant.EPOCH))
                .thenReturn(Optional.of(saved.getValue()));

        Registration verified = service.verify(Joining.OPEN, secret);

        assertThat(verified.applicant().details().role()).isEqualTo(Role.MEMBER);
        verify(registrations).forgetOthers("mina@example.org", verified.id());
        assertRefused(() -> service.verify(Joining.OPEN, "another secret"), "LINK.INVALID");
    }
}
