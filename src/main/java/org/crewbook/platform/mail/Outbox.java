package org.crewbook.platform.mail;

import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.settings.SettingsService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.context.Context;

/** Takes mail to be sent, and lets an admin read what is waiting or has gone. */
@Service
public class Outbox {

    private static final Listing.Source<MailView> MAIL = new Listing.Source<>(
            "m.id, m.recipient, m.subject, m.plain, m.status, m.attempts, m.last_error, m.created_at",
            "mail m",
            "",
            (row, number) -> new MailView(
                    Columns.uuid(row, "id"),
                    row.getString("recipient"),
                    row.getString("subject"),
                    row.getString("plain"),
                    MailView.Status.valueOf(row.getString("status")),
                    row.getInt("attempts"),
                    row.getString("last_error"),
                    Columns.instant(row, "created_at")));

    /** A mail that was refused before refused ones kept their one-time link has nothing left to deliver. */
    private static final String CAN_BE_RETRIED =
            "status <> 'SENT' AND last_error IS NOT NULL AND NOT (html = '' AND plain LIKE '%/…%')";

    private static final String RETRY =
            "UPDATE mail SET status = 'WAITING', last_error = NULL, next_attempt_at = :now WHERE " + CAN_BE_RETRIED;

    private final JdbcClient jdbc;
    private final ITemplateEngine templates;
    private final SettingsService settings;
    private final Clock clock;
    private final SmtpClient smtp;

    Outbox(JdbcClient jdbc, ITemplateEngine templates, SettingsService settings, Clock clock, SmtpClient smtp) {
        this.jdbc = jdbc;
        this.templates = templates;
        this.settings = settings;
        this.clock = clock;
        this.smtp = smtp;
    }

    /** If the transaction rolls back, the mail was never written. */
    @Transactional(propagation = Propagation.MANDATORY)
    public UUID post(OutgoingMail mail) {
        UUID id = UUID.randomUUID();
        Map<String, Object> model = Map.of(
                "mail",
                mail,
                "organisation",
                settings.current().name(),
                "direction",
                Languages.directionOf(mail.language()));
        String html = templates.process("platform/mail", new Context(mail.language(), model));
        OffsetDateTime now = Columns.timestamp(clock.instant());
        jdbc.sql("""
                        INSERT INTO mail (id, recipient, subject, plain, html, status, attempts, created_at, next_attempt_at, bulk, unsubscribe_url, qr_text)
                        VALUES (?, ?, ?, ?, ?, 'WAITING', 0, ?, ?, ?, ?, ?)""")
                .params(
                        id,
                        mail.recipient(),
                        mail.subject(),
                        mail.asText(),
                        html,
                        now,
                        now,
                        mail.options().bulk())
                .param(mail.options().unsubscribes() ? mail.footer().url() : null)
                .param(mail.options().qrText())
                .update();
        return id;
    }

    /** For a mail to an address that is not yet the person's own. It is erased with them all the same. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void attribute(UUID mail, PersonId person) {
        jdbc.sql("UPDATE mail SET person_id = ? WHERE id = ?")
                .params(person.value(), mail)
                .update();
    }

    /** Notes which record a mail speaks of, so that it can be {@linkplain #retract retracted}. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void attribute(UUID mail, PersonId person, String topic) {
        jdbc.sql("UPDATE mail SET person_id = ?, topic = ? WHERE id = ?")
                .params(person.value(), topic, mail)
                .update();
    }

    public Set<PersonId> whoAwaitsMailOf(List<String> topics) {
        return jdbc.sql("SELECT person_id FROM mail WHERE topic IN (:topics) AND status <> 'SENT'")
                .param("topics", topics)
                .query((row, number) -> new PersonId(Columns.uuid(row, "person_id")))
                .set();
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void retract(PersonId person, List<String> topics) {
        jdbc.sql("DELETE FROM mail WHERE person_id = :person AND topic IN (:topics) AND status <> 'SENT'")
                .param("person", person.value())
                .param("topics", topics)
                .update();
    }

    /** An address is no longer the person's. What has not gone there yet must not go, and the rest is remembered as theirs. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void retire(String address, PersonId person) {
        jdbc.sql("DELETE FROM mail WHERE recipient = ? AND status <> 'SENT'")
                .param(address)
                .update();
        jdbc.sql("UPDATE mail SET person_id = ? WHERE LOWER(recipient) = LOWER(?) AND person_id IS NULL")
                .params(person.value(), address)
                .update();
    }

    /** Erases the mail to every address that the person has had, once the last is retired. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void erase(PersonId person) {
        jdbc.sql("DELETE FROM mail WHERE person_id = ?").param(person.value()).update();
    }

    /** Whether the mail server has taken any of the mail that is still kept. */
    public boolean hasSentAny() {
        return MAIL.in(jdbc).where("m.status = 'SENT'").hasMoreThan(0);
    }

    public boolean hasServer() {
        return smtp.isConfigured();
    }

    public Page<MailView> list(Actor actor, Paging paging) {
        actor.require(Role.ADMIN);
        return MAIL.in(jdbc).page(ListOrder.newestFirst("m.position"), paging);
    }

    public MailView get(Actor actor, UUID id) {
        actor.require(Role.ADMIN);
        return MAIL.in(jdbc).where("m.id = :id", "id", id).one().orElseThrow(Refusal::notFound);
    }

    /** The latest mail to an address, if it has failed. */
    public Optional<MailView> failingFor(Actor actor, String address) {
        actor.require(Role.ADMIN);
        return MAIL
                .in(jdbc)
                .where("m.recipient = :address", "address", address)
                .page(ListOrder.newestFirst("m.position"), new Paging(1, null).uncounted())
                .items()
                .stream()
                .filter(mail -> mail.lastError() != null)
                .findFirst();
    }

    /** Tries every mail that has failed again now, refused ones too, and returns how many there are. */
    @Transactional
    public int retryNow(Actor actor) {
        actor.require(Role.ADMIN);
        return jdbc.sql(RETRY).param("now", Columns.timestamp(clock.instant())).update();
    }

    @Transactional
    public MailView retryNow(Actor actor, UUID id) {
        MailView mail = get(actor, id);
        if (jdbc.sql(RETRY + " AND id = :id")
                        .param("now", Columns.timestamp(clock.instant()))
                        .param("id", id)
                        .update()
                == 0) {
            throw Violation.of(mail.status() == MailView.Status.REFUSED ? "MAIL.LINK_GONE" : "MAIL.NOT_FAILED")
                    .refusal();
        }
        return get(actor, id);
    }

    /** Puts a mail ahead of all that wait. */
    void expedite(UUID id) {
        jdbc.sql("UPDATE mail SET next_attempt_at = ? WHERE id = ?")
                .params(Columns.timestamp(Instant.EPOCH), id)
                .update();
    }
}
