package org.crewbook.people.application.joining;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Locale;
import org.crewbook.people.application.MailThrottle;
import org.crewbook.people.application.MembershipMailer;
import org.crewbook.people.application.PasswordService;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.people.domain.PeopleRefusals;
import org.crewbook.people.domain.Person;
import org.crewbook.people.domain.PersonRepository;
import org.crewbook.people.domain.TokenPurpose;
import org.crewbook.platform.PublicAddress;
import org.crewbook.platform.audit.AuditKind;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.platform.mail.Outbox;
import org.crewbook.platform.mail.OutgoingMail;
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
public class PasswordLinkService {
    /**
     * A link for an admin to pass on.
     *
     * @param mailed whether a mail with it is in the outbox too
     */
    @Schema(name = "PasswordLink")
    public record Issued(String link, boolean mailed) {}

    private final PersonRepository people;
    private final PasswordService passwords;
    private final MembershipMailer mailer;
    private final Outbox outbox;
    private final MailThrottle throttle;
    private final PublicAddress address;
    private final AuditLog audit;

    PasswordLinkService(
            PersonRepository people,
            PasswordService passwords,
            MembershipMailer mailer,
            Outbox outbox,
            MailThrottle throttle,
            PublicAddress address,
            AuditLog audit) {
        this.people = people;
        this.passwords = passwords;
        this.mailer = mailer;
        this.outbox = outbox;
        this.throttle = throttle;
        this.address = address;
        this.audit = audit;
    }

    /** Someone who has never been here has no language yet, so the mail is in the admin's. */
    @Transactional
    public Issued issue(Actor actor, PersonId id, Locale language) {
        return issue(actor, id, language, OutgoingMail.Options.NONE);
    }

    Issued issue(Actor actor, PersonId id, Locale language, OutgoingMail.Options options) {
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
            mailer.send(email.text(), language, MembershipMailer.Kind.INVITATION, path, options);
        } else if (outbox.hasServer()) {
            mailer.send(id, MembershipMailer.Kind.RESET, path);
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
                .filter(person -> throttle.mayWriteTo(email, MembershipMailer.Kind.RESET, clientAddress))
                .ifPresent(this::sendAnotherLink);
    }

    private void sendAnotherLink(Person person) {
        boolean first = person.password().isEmpty();
        String path = passwords.linkFor(person, first ? TokenPurpose.INVITATION : TokenPurpose.PASSWORD_RESET, false);
        mailer.send(person.id(), first ? MembershipMailer.Kind.INVITATION : MembershipMailer.Kind.RESET, path);
    }
}
