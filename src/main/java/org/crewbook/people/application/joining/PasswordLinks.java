package org.crewbook.people.application.joining;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Locale;
import org.crewbook.people.application.Letters;
import org.crewbook.people.application.MailThrottle;
import org.crewbook.people.application.Passwords;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.people.domain.People;
import org.crewbook.people.domain.PeopleRefusals;
import org.crewbook.people.domain.Person;
import org.crewbook.people.domain.TokenPurpose;
import org.crewbook.platform.PublicAddress;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.platform.mail.Outbox;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Hands out the links at which a person chooses a password: an invitation for their first, a reset for a later one. */
@Service
public class PasswordLinks {
    /**
     * A link for an admin to pass on.
     *
     * @param mailed whether a mail with it is in the outbox too
     */
    @Schema(name = "PasswordLink")
    public record Issued(String link, boolean mailed) {}

    private final People people;
    private final Passwords passwords;
    private final Letters letters;
    private final Outbox outbox;
    private final MailThrottle throttle;
    private final PublicAddress address;
    private final AuditLog audit;

    PasswordLinks(
            People people,
            Passwords passwords,
            Letters letters,
            Outbox outbox,
            MailThrottle throttle,
            PublicAddress address,
            AuditLog audit) {
        this.people = people;
        this.passwords = passwords;
        this.letters = letters;
        this.outbox = outbox;
        this.throttle = throttle;
        this.address = address;
        this.audit = audit;
    }

    /** Someone who has never been here has no language yet, so the mail is in the admin's. */
    @Transactional
    public Issued issue(Actor actor, PersonId id, Locale language) {
        actor.require(Role.ADMIN);
        Person person = people.lock(id.value()).orElseThrow(PeopleRefusals::notFound);
        EmailAddress email = person.details()
                .email()
                .filter(known -> person.isActive())
                .orElseThrow(() -> Violation.of("LINK.NEEDS_EMAIL").refusal());
        boolean first = person.password().isEmpty();
        person.noteInvitation();
        String path = passwords.linkFor(person, first ? TokenPurpose.INVITATION : TokenPurpose.PASSWORD_RESET, true);
        if (outbox.hasServer() && first) {
            letters.send(email.text(), language, Letters.Kind.INVITATION, path);
        } else if (outbox.hasServer()) {
            letters.send(id, Letters.Kind.RESET, path);
        }
        audit.record(actor, AuditKind.LINK_ISSUED, person.details().name(), "");
        return new Issued(address.of(path), outbox.hasServer());
    }

    /** It answers the same whoever the address is. Someone who was invited, and has no password yet, is invited again. */
    @Transactional
    public void forgotten(@Nullable String typed, String clientAddress) {
        EmailAddress email = EmailAddress.typed(typed).orElseThrow(() -> Fields.missing("email"));
        throttle.admit(clientAddress);
        audit.record(null, AuditKind.LINK_ASKED, email.text(), "");
        people.findByEmailKey(email.key())
                .filter(Person::mayAskForLink)
                .filter(person -> throttle.mayWriteTo(email, Letters.Kind.RESET, clientAddress))
                .ifPresent(this::sendAnotherLink);
    }

    private void sendAnotherLink(Person person) {
        boolean first = person.password().isEmpty();
        String path = passwords.linkFor(person, first ? TokenPurpose.INVITATION : TokenPurpose.PASSWORD_RESET, false);
        letters.send(person.id(), first ? Letters.Kind.INVITATION : Letters.Kind.RESET, path);
    }
}
