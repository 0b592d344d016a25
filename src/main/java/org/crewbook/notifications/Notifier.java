package org.crewbook.notifications;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.crewbook.notifications.application.InboxService;
import org.crewbook.notifications.application.NotificationPreferenceService;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.PublicAddress;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.language.Wordings;
import org.crewbook.platform.mail.Outbox;
import org.crewbook.platform.mail.OutgoingMail;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Tells a person, as they have chosen to be told, in the transaction of whatever happened. */
@Service
public class Notifier {

    private final PeopleDirectory people;
    private final NotificationPreferenceService preferences;
    private final InboxService inbox;
    private final Outbox outbox;
    private final Wordings wordings;
    private final PublicAddress address;
    private final SettingsService settings;

    Notifier(
            PeopleDirectory people,
            NotificationPreferenceService preferences,
            InboxService inbox,
            Outbox outbox,
            Wordings wordings,
            PublicAddress address,
            SettingsService settings) {
        this.settings = settings;
        this.people = people;
        this.preferences = preferences;
        this.inbox = inbox;
        this.outbox = outbox;
        this.wordings = wordings;
        this.address = address;
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void tell(Notification notification) {
        tell(notification, wording -> List.of());
    }

    /** Tells nobody of their own doing, and there is nobody to tell about the organisation's own account. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void tellOther(
            @Nullable Actor cause,
            @Nullable PersonId recipient,
            NotificationKind kind,
            String subject,
            String path,
            Money amount) {
        if (recipient != null && (cause == null || !cause.is(recipient))) {
            tell(new Notification(recipient, kind, subject, cause == null ? "" : cause.name(), path).of(amount));
        }
    }

    /** A mail goes on with the details, a paragraph each. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void tell(Notification notification, Function<Wording, List<String>> details) {
        deliver(notification, (email, wording) -> {
            String text = notification.inWords(wording);
            return new OutgoingMail(
                    email,
                    wording.language(),
                    text,
                    Stream.concat(Stream.of(text), details.apply(wording).stream())
                            .toList(),
                    new OutgoingMail.Link(wording.text("notification.open"), address.of(notification.path())),
                    new OutgoingMail.Link(wording.text("notification.choose"), address.of("/profile/notifications")));
        });
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void tellWithOwnMail(Notification notification, Function<Wording, OwnMail> writer) {
        deliver(notification, (email, wording) -> {
            OwnMail mail = writer.apply(wording);
            String text = notification.inWords(wording);
            return new OutgoingMail(
                    email,
                    wording.language(),
                    requireNonNullElse(mail.subject(), text),
                    mail.subject() == null
                            ? Stream.concat(Stream.of(text), mail.paragraphs().stream())
                                    .toList()
                            : mail.paragraphs(),
                    mail.link(),
                    new OutgoingMail.Link(settings.current().name(), address.of("/")),
                    mail.options());
        });
    }

    public Set<PersonId> whoRefusesMailOf(NotificationKind kind) {
        return preferences.whoRefusesMailOf(kind);
    }

    private void deliver(Notification notification, BiFunction<String, Wording, OutgoingMail> mail) {
        people.contactOf(notification.recipient()).ifPresent(contact -> {
            NotificationPreferenceService.Channels channels =
                    preferences.of(notification.recipient(), notification.kind());
            if (channels.inApp()) {
                inbox.add(notification);
            }
            contact.email()
                    .filter(email -> channels.byMail())
                    .ifPresent(email -> outbox.post(mail.apply(email, wordings.in(contact.language()))));
        });
    }
}
