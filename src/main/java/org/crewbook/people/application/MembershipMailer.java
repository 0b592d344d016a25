package org.crewbook.people.application;

import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.PublicAddress;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.language.Wordings;
import org.crewbook.platform.mail.Outbox;
import org.crewbook.platform.mail.OutgoingMail;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.PersonId;
import org.springframework.stereotype.Component;

/** Writes the mail about a person's membership. None of it can be turned off. */
@Component
public class MembershipMailer {
    /** Which mail. */
    public enum Kind {
        VERIFY,
        ALREADY_MEMBER,
        WELCOME,
        DECLINED,
        INVITATION,
        RESET,
        NEW_EMAIL,
        EMAIL_CHANGED
    }

    private final Outbox outbox;
    private final PeopleDirectory directory;
    private final Wordings wordings;
    private final SettingsService settings;
    private final PublicAddress address;

    MembershipMailer(
            Outbox outbox,
            PeopleDirectory directory,
            Wordings wordings,
            SettingsService settings,
            PublicAddress address) {
        this.outbox = outbox;
        this.directory = directory;
        this.wordings = wordings;
        this.settings = settings;
        this.address = address;
    }

    /** To an active person's own address, in their language. */
    public void send(PersonId person, Kind kind, String path) {
        directory
                .contactOf(person)
                .ifPresent(contact -> contact.email().ifPresent(email -> send(email, contact.language(), kind, path)));
    }

    /** To an active person, at an address that is not theirs yet, or no longer. */
    public void sendAt(String email, PersonId person, Kind kind, String path) {
        directory
                .contactOf(person)
                .ifPresent(contact -> outbox.attribute(send(email, contact.language(), kind, path), person));
    }

    /** It repeats nothing that a stranger typed, so the public forms cannot be made to carry a message. */
    public UUID send(String email, Locale language, Kind kind, String path) {
        return send(email, language, kind, path, OutgoingMail.Options.NONE);
    }

    public UUID send(String email, Locale language, Kind kind, String path, OutgoingMail.Options options) {
        Wording wording = wordings.in(language);
        String organisation = settings.current().name();
        return outbox.post(new OutgoingMail(
                email,
                language,
                wording.text("letter.subject." + kind, organisation),
                List.of(wording.text("letter.text." + kind, organisation)),
                new OutgoingMail.Link(wording.text("letter.open"), address.of(path)),
                new OutgoingMail.Link(organisation, address.of("/")),
                options));
    }
}
