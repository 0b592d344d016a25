package org.crewbook.notifications;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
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

    private static final int TOPICS_AT_A_TIME = 500;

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

    /** The topic names the record that it speaks of, for {@link #retract}. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void tellAbout(String topic, Notification notification) {
        deliver(notification, topic, usualMail(notification, wording -> List.of()));
    }

    /** Takes back the notifications about these topics, and the mail that has not gone, from all but those who are to keep them. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void retract(List<String> topics, Function<Set<PersonId>, Set<PersonId>> keepers) {
        for (int start = 0; start < topics.size(); start += TOPICS_AT_A_TIME) {
            List<String> some = topics.subList(start, Math.min(topics.size(), start + TOPICS_AT_A_TIME));
            Set<PersonId> told = new HashSet<>(inbox.whoWasToldOf(some));
            told.addAll(outbox.whoAwaitsMailOf(some));
            told.removeAll(keepers.apply(Set.copyOf(told)));
            for (PersonId person : told) {
                inbox.retract(person, some);
                outbox.retract(person, some);
            }
        }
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
        deliver(notification, null, usualMail(notification, details));
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void tellWithOwnMail(Notification notification, Function<Wording, OwnMail> writer) {
        deliver(notification, null, (email, wording) -> {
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

    private BiFunction<String, Wording, OutgoingMail> usualMail(
            Notification notification, Function<Wording, List<String>> details) {
        return (email, wording) -> {
            String text = notification.inWords(wording);
            return new OutgoingMail(
                    email,
                    wording.language(),
                    text,
                    Stream.concat(Stream.of(text), details.apply(wording).stream())
                            .toList(),
                    new OutgoingMail.Link(wording.text("notification.open"), address.of(notification.path())),
                    new OutgoingMail.Link(wording.text("notification.choose"), address.of("/profile/notifications")));
        };
    }

    private void deliver(
            Notification notification, @Nullable String topic, BiFunction<String, Wording, OutgoingMail> mail) {
        people.contactOf(notification.recipient()).ifPresent(contact -> {
            NotificationPreferenceService.Channels channels =
                    preferences.of(notification.recipient(), notification.kind());
            if (channels.inApp()) {
                inbox.add(notification, topic);
            }
            contact.email()
                    .filter(email -> channels.byMail())
                    .map(email -> outbox.post(mail.apply(email, wordings.in(contact.language()))))
                    .ifPresent(id -> Optional.ofNullable(topic)
                            .ifPresent(about -> outbox.attribute(id, notification.recipient(), about)));
        });
    }
}
