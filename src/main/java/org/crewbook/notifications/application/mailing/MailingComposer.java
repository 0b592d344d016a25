package org.crewbook.notifications.application.mailing;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.notifications.Debtors;
import org.crewbook.people.Contact;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.PublicAddress;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.language.Wordings;
import org.crewbook.platform.mail.Outbox;
import org.crewbook.platform.mail.OutgoingMail;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Fields;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Writes a mailing's mails into the outbox, a few in each transaction, so that other changes get their turn in between. */
@Service
public class MailingComposer {

    private static final int BATCH = 50;

    private record Stored(String subject, String body, MailingView.Kind audience) {}

    private record Waiting(UUID id, UUID personId) {}

    private record Named(String name, @Nullable String memberNumber) {}

    private final PeopleDirectory people;
    private final Debtors debtors;
    private final NewsSubscriptions news;
    private final Outbox outbox;
    private final Wordings wordings;
    private final PublicAddress address;
    private final SettingsService settings;
    private final JdbcClient jdbc;

    MailingComposer(
            PeopleDirectory people,
            Debtors debtors,
            NewsSubscriptions news,
            Outbox outbox,
            Wordings wordings,
            PublicAddress address,
            SettingsService settings,
            JdbcClient jdbc) {
        this.people = people;
        this.debtors = debtors;
        this.news = news;
        this.outbox = outbox;
        this.wordings = wordings;
        this.address = address;
        this.settings = settings;
        this.jdbc = jdbc;
    }

    public Optional<UUID> anyUnfinished() {
        return jdbc.sql("SELECT mailing_id FROM mailing_recipient WHERE delivery = 'PREPARING' LIMIT 1")
                .query(UUID.class)
                .optional();
    }

    /** The mailing's lock makes instances take turns. Someone who has unsubscribed meanwhile gets nothing. */
    @Transactional
    public void composeSome(UUID mailingId) {
        Stored mailing = jdbc.sql("SELECT subject, body, audience FROM mailing WHERE id = ? FOR UPDATE")
                .param(mailingId)
                .query(Stored.class)
                .single();
        MailingText text = new MailingText(mailing.subject(), mailing.body());
        boolean isNews = mailing.audience() != MailingView.Kind.OWING;
        for (Waiting recipient : jdbc.sql(
                        "SELECT id, person_id FROM mailing_recipient WHERE mailing_id = ? AND delivery = 'PREPARING' LIMIT ?")
                .params(mailingId, BATCH)
                .query(Waiting.class)
                .list()) {
            PersonId person = new PersonId(recipient.personId());
            boolean wanted = !isNews || news.isSubscribed(person);
            Optional<UUID> mail = wanted
                    ? post(person, text, isNews ? Optional.of(recipient.id()) : Optional.empty(), true)
                    : Optional.empty();
            Delivery otherwise = wanted ? Delivery.NO_ADDRESS : Delivery.UNSUBSCRIBED;
            jdbc.sql("UPDATE mailing_recipient SET delivery = ?, mail_id = ? WHERE id = ?")
                    .param((mail.isPresent() ? Delivery.WAITING : otherwise).name())
                    .param(mail.orElse(null))
                    .param(recipient.id())
                    .update();
        }
    }

    /** To the writer alone, with their own name and what they owe. Returns their address. */
    @Transactional
    public String sendTest(Actor actor, MailingText text) {
        actor.require(Role.TREASURER);
        post(actor.id(), text, Optional.empty(), false);
        return people.addressOf(actor.id()).orElseThrow(() -> Fields.missing("email"));
    }

    MailingText.Letter letterFor(PersonId person, MailingText text) {
        Wording wording =
                wordings.in(people.contactOf(person).map(Contact::language).orElse(Languages.DEFAULT));
        return letterFor(person, text, text.asksForMoney() ? debtors.owedBy(person) : Optional.empty(), wording);
    }

    /** News has the id by which its reader unsubscribes. A mail without one leads to the page on which they pay. */
    private Optional<UUID> post(PersonId person, MailingText text, Optional<UUID> newsId, boolean bulk) {
        return people.contactOf(person)
                .flatMap(contact -> contact.email().map(email -> {
                    Wording wording = wordings.in(contact.language());
                    Optional<Debtors.Owed> owed =
                            newsId.isEmpty() || text.asksForMoney() ? debtors.owedBy(person) : Optional.empty();
                    MailingText.Letter letter = letterFor(person, text, owed, wording);
                    OutgoingMail.Link pay = owed.filter(debt -> newsId.isEmpty())
                            .map(debt -> new OutgoingMail.Link(wording.text("charge.howToPay"), debt.payUrl()))
                            .orElse(null);
                    OutgoingMail.Link footer = newsId.map(id -> new OutgoingMail.Link(
                                    wording.text("news.unsubscribe"), address.of("/unsubscribe/" + id)))
                            .orElseGet(() ->
                                    new OutgoingMail.Link(settings.current().name(), address.of("/")));
                    return outbox.post(new OutgoingMail(
                            email,
                            contact.language(),
                            letter.subject(),
                            List.of(letter.plain()),
                            pay,
                            footer,
                            new OutgoingMail.Options(bulk, letter.html(), List.of(), null, newsId.isPresent())));
                }));
    }

    private MailingText.Letter letterFor(
            PersonId person, MailingText text, Optional<Debtors.Owed> owed, Wording wording) {
        Named named = jdbc.sql("SELECT name, member_number FROM person WHERE id = ?")
                .param(person.value())
                .query(Named.class)
                .single();
        return text.filledWith(Map.of(
                "name", named.name(),
                "number", requireNonNullElse(named.memberNumber(), ""),
                "owed",
                        wording.amounts(owed.map(Debtors.Owed::amounts)
                                .orElseGet(() ->
                                        List.of(Money.zero(settings.current().currency())))),
                "link", owed.map(Debtors.Owed::payUrl).orElseGet(() -> address.of("/"))));
    }
}
