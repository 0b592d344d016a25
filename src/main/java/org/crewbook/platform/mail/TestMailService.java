package org.crewbook.platform.mail;

import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import org.crewbook.platform.PublicAddress;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Lets an admin try the mail settings with a mail to themselves, which takes the path that every other does. */
@Service
class TestMailService {

    /** A little over the time allowed for connecting. */
    private static final Duration PATIENCE = Duration.ofSeconds(12);

    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(100);

    private final Outbox outbox;
    private final MailAddresses addresses;
    private final PublicAddress address;
    private final SettingsService settings;

    TestMailService(Outbox outbox, MailAddresses addresses, PublicAddress address, SettingsService settings) {
        this.outbox = outbox;
        this.addresses = addresses;
        this.address = address;
        this.settings = settings;
    }

    @Transactional
    public MailView post(Actor actor, Wording wording) {
        actor.require(Role.ADMIN);
        if (!outbox.hasServer()) {
            throw Violation.of("MAIL.NO_SERVER").refusal();
        }
        String organisation = settings.current().name();
        UUID id = outbox.post(new OutgoingMail(
                addresses.addressOf(actor.id()).orElseThrow(() -> Fields.missing("email")),
                wording.language(),
                wording.text("outbox.test.subject", organisation),
                List.of(wording.text("outbox.test.text")),
                new OutgoingMail.Link(wording.text("outbox.title"), address.of("/outbox")),
                new OutgoingMail.Link(organisation, address.of("/"))));
        outbox.expedite(id);
        return outbox.get(actor, id);
    }

    /** The mail as it stands after its first attempt, or when that has taken too long. */
    MailView awaitAttempt(Actor actor, UUID id) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        MailView mail = outbox.get(actor, id);
        while (mail.status() == MailView.Status.WAITING
                && mail.lastError() == null
                && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
            mail = outbox.get(actor, id);
        }
        return mail;
    }
}
