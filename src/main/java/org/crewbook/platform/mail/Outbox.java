package org.crewbook.platform.mail;

import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.settings.Settings;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Role;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.thymeleaf.ITemplateEngine;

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

    private final JdbcClient jdbc;
    private final ITemplateEngine templates;
    private final Settings settings;
    private final Clock clock;
    private final Optional<JavaMailSender> server;

    Outbox(
            JdbcClient jdbc,
            ITemplateEngine templates,
            Settings settings,
            Clock clock,
            Optional<JavaMailSender> server) {
        this.jdbc = jdbc;
        this.templates = templates;
        this.settings = settings;
        this.clock = clock;
        this.server = server;
    }

    /** If the transaction rolls back, the mail was never written. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void post(Letter letter) {
        Map<String, Object> model = Map.of(
                "letter",
                letter,
                "organisation",
                settings.current().name(),
                "direction",
                Languages.directionOf(letter.language()));
        String html = templates.process("platform/mail", new org.thymeleaf.context.Context(letter.language(), model));
        OffsetDateTime now = Columns.timestamp(clock.instant());
        jdbc.sql("""
                        INSERT INTO mail (id, recipient, subject, plain, html, status, attempts, created_at, next_attempt_at)
                        VALUES (?, ?, ?, ?, ?, 'WAITING', 0, ?, ?)""")
                .params(UUID.randomUUID(), letter.recipient(), letter.subject(), letter.asText(), html, now, now)
                .update();
    }

    public boolean hasServer() {
        return server.isPresent();
    }

    public Page<MailView> list(Actor actor, Paging paging) {
        actor.require(Role.ADMIN);
        return MAIL.in(jdbc).page(ListOrder.newestFirst("m.position"), paging);
    }

    /** Cuts short the wait of every mail that has failed, and returns how many there are. */
    @Transactional
    public int retryNow(Actor actor) {
        actor.require(Role.ADMIN);
        return jdbc.sql("UPDATE mail SET next_attempt_at = ? WHERE status = 'WAITING' AND last_error IS NOT NULL")
                .param(Columns.timestamp(clock.instant()))
                .update();
    }
}
