package org.crewbook.notifications.application.mailing;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.crewbook.notifications.Debtors;
import org.crewbook.people.Addressee;
import org.crewbook.people.Audience;
import org.crewbook.people.Audiences;
import org.crewbook.people.PersonRemoved;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.mail.BulkMailSent;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.crewbook.shared.Role;
import org.crewbook.shared.Secrets;
import org.crewbook.shared.Violation;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** A treasurer or an admin writes to many people. Sending only notes who is meant; {@link MailingComposer} then writes each mail. */
@Service
public class MailingService {

    /** Who would be written to, and who would not. */
    @Schema(name = "MailingPreview")
    public record Preview(
            List<PersonName> recipients,
            List<PersonName> withoutAddress,
            List<PersonName> unsubscribed,
            MailingText.@Nullable Letter example) {

        public String fingerprint() {
            return Secrets.hash(recipients.stream()
                    .map(person -> person.id().toString())
                    .sorted()
                    .collect(Collectors.joining()));
        }
    }

    /** With no audience, it goes to everyone who owes. */
    public record Mailing(MailingText text, Optional<Audience> audience) {}

    private final Audiences audiences;
    private final Debtors debtors;
    private final NewsSubscriptions news;
    private final MailingComposer composer;
    private final MailingQueries queries;
    private final SettingsService settings;
    private final JdbcClient jdbc;
    private final Clock clock;

    MailingService(
            Audiences audiences,
            Debtors debtors,
            NewsSubscriptions news,
            MailingComposer composer,
            MailingQueries queries,
            SettingsService settings,
            JdbcClient jdbc,
            Clock clock) {
        this.audiences = audiences;
        this.debtors = debtors;
        this.news = news;
        this.composer = composer;
        this.queries = queries;
        this.settings = settings;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** Of a group, or of everyone, those who have left or are deactivated are not meant. */
    public Preview preview(Actor actor, Mailing mailing) {
        actor.require(Role.TREASURER);
        Audience audience = mailing.audience().orElseGet(() -> new Audience.Chosen(debtors.all()));
        Set<PersonId> optedOut = mailing.audience().isPresent() ? news.whoHasUnsubscribed() : Set.of();
        LocalDate today = settings.today();
        List<PersonName> recipients = new ArrayList<>();
        List<PersonName> withoutAddress = new ArrayList<>();
        List<PersonName> unsubscribed = new ArrayList<>();
        for (Addressee person : audiences.peopleIn(audience)) {
            if (audience instanceof Audience.Chosen || person.isCurrentOn(today)) {
                List<PersonName> ifReachable = optedOut.contains(person.id()) ? unsubscribed : recipients;
                (person.isReachable() ? ifReachable : withoutAddress).add(person.person());
            }
        }
        return new Preview(
                recipients,
                withoutAddress,
                unsubscribed,
                recipients.isEmpty()
                        ? null
                        : composer.letterFor(recipients.get(0).id(), mailing.text()));
    }

    /** Given the fingerprint of a preview, it refuses to write to any other set of people. */
    @Transactional
    public MailingView send(Actor actor, UUID id, Mailing mailing, Optional<String> previewed) {
        Preview preview = preview(actor, mailing);
        if (previewed.isPresent() && !previewed.get().equals(preview.fingerprint())) {
            throw Violation.of("MAILING.RECIPIENTS_CHANGED").refusal();
        }
        Audience audience = mailing.audience().orElse(null);
        jdbc.sql(
                        "INSERT INTO mailing (id, subject, body, audience, group_id, author_id, created_at) VALUES (?, ?, ?, ?, ?, ?, ?)")
                .params(
                        id,
                        mailing.text().subject(),
                        mailing.text().text(),
                        kindOf(audience).name())
                .param(audience instanceof Audience.OfGroup group ? group.id() : null)
                .params(actor.id().value(), Columns.timestamp(clock.instant()))
                .update();
        note(id, preview.recipients(), Delivery.PREPARING);
        note(id, preview.withoutAddress(), Delivery.NO_ADDRESS);
        note(id, preview.unsubscribed(), Delivery.UNSUBSCRIBED);
        composer.composeSome(id);
        return queries.get(actor, id);
    }

    @EventListener
    public void noteSent(BulkMailSent sent) {
        jdbc.sql("UPDATE mailing_recipient SET delivery = 'SENT' WHERE mail_id = ?")
                .param(sent.mailId())
                .update();
    }

    @EventListener
    public void forget(PersonRemoved removed) {
        jdbc.sql("DELETE FROM mailing_recipient WHERE person_id = ?")
                .param(removed.id().value())
                .update();
        jdbc.sql("DELETE FROM news_opt_out WHERE person_id = ?")
                .param(removed.id().value())
                .update();
    }

    private void note(UUID mailing, List<PersonName> people, Delivery delivery) {
        people.forEach(person -> jdbc.sql(
                        "INSERT INTO mailing_recipient (id, mailing_id, person_id, delivery) VALUES (?, ?, ?, ?)")
                .params(UUID.randomUUID(), mailing, person.id().value(), delivery.name())
                .update());
    }

    private static MailingView.Kind kindOf(@Nullable Audience audience) {
        if (audience == null) {
            return MailingView.Kind.OWING;
        }
        if (audience instanceof Audience.Chosen) {
            return MailingView.Kind.CHOSEN;
        }
        return audience instanceof Audience.OfGroup ? MailingView.Kind.GROUP : MailingView.Kind.EVERYONE;
    }
}
