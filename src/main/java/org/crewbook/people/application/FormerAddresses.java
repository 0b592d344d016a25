package org.crewbook.people.application;

import java.util.stream.Stream;
import org.crewbook.people.PersonRemoved;
import org.crewbook.people.domain.EmailAddress;
import org.crewbook.people.domain.TokenPurpose;
import org.crewbook.people.domain.TokenRepository;
import org.crewbook.platform.audit.AuditLog;
import org.crewbook.platform.mail.Outbox;
import org.crewbook.shared.PersonId;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Follows up when an e-mail address stops being a person's, and erases every one that they had when they are deleted. */
@Component
@Transactional(propagation = Propagation.MANDATORY)
class FormerAddresses {

    private final TokenRepository tokens;
    private final Outbox outbox;
    private final AuditLog audit;
    private final MembershipMailer mailer;

    FormerAddresses(TokenRepository tokens, Outbox outbox, AuditLog audit, MembershipMailer mailer) {
        this.tokens = tokens;
        this.outbox = outbox;
        this.audit = audit;
        this.mailer = mailer;
    }

    /** A link that went to the old address must open nothing now. If they signed in with it, it is told of the change. */
    void retire(PersonId person, EmailAddress old, boolean tell) {
        Stream.of(TokenPurpose.PASSWORD_RESET, TokenPurpose.INVITATION, TokenPurpose.EMAIL_CHANGE)
                .forEach(purpose -> tokens.revokeOf(person, purpose));
        outbox.retire(old.text(), person);
        audit.retire(old.text(), person);
        if (tell) {
            mailer.sendAt(old.text(), person, MembershipMailer.Kind.EMAIL_CHANGED, "/login");
        }
    }

    @EventListener
    void erase(PersonRemoved removed) {
        outbox.erase(removed.id());
        audit.eraseAddresses(removed.id(), removed.name());
    }
}
