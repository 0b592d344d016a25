package org.crewbook.people.domain.joining;

import java.time.Clock;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.people.domain.NewPerson;
import org.crewbook.people.domain.PeopleRefusals;
import org.crewbook.people.domain.PersonRepository;
import org.crewbook.shared.DomainService;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Secrets;
import org.crewbook.shared.Violation;

/**
 * Decides what becomes of someone who asks to join. That takes the organisation's rule, the roster and the other requests
 * together. Their name and password have passed the rules for any {@link NewPerson}.
 */
@DomainService
public class RegistrationService {
    private final RegistrationRepository registrations;
    private final PersonRepository people;
    private final Clock clock;

    public RegistrationService(RegistrationRepository registrations, PersonRepository people, Clock clock) {
        this.registrations = registrations;
        this.people = people;
        this.clock = clock;
    }

    /** The secret of the link to send; or nothing if the address is in use, which the applicant must not be told. */
    public Optional<String> register(Joining joining, NewPerson applicant, Locale language) {
        requireOpen(joining);
        if (people.findByEmailKey(applicant
                        .details()
                        .email()
                        .orElseThrow(() -> Fields.missing("email"))
                        .key())
                .isPresent()) {
            return Optional.empty();
        }
        String secret = Secrets.random();
        registrations.save(new Registration(applicant, language, secret, clock.instant()));
        return Optional.of(secret);
    }

    public Registration awaiting(String secret) {
        return registrations
                .findByLinkHashAndExpiresAtAfter(Secrets.hash(secret), clock.instant())
                .orElseThrow(PeopleRefusals::deadLink);
    }

    /** Uses the link up, and every other for that address. */
    public Registration verify(Joining joining, String secret) {
        requireOpen(joining);
        people.lockAdmins();
        Registration registration = awaiting(secret);
        registration.verify(clock.instant());
        registrations.forgetOthers(registration.email().key(), registration.id());
        return registration;
    }

    /** Takes a verified request out, to be accepted or declined once. */
    public Registration close(UUID id) {
        people.lockAdmins();
        Registration registration = registrations.findByIdAndLinkHashIsNull(id).orElseThrow(Refusal::notFound);
        registrations.delete(registration);
        return registration;
    }

    public void forgetExpired() {
        registrations.forgetExpired(clock.instant());
    }

    private static void requireOpen(Joining joining) {
        if (joining == Joining.INVITATION) {
            throw Violation.of("REGISTRATION.CLOSED").refusal();
        }
    }
}
