package org.crewbook.platform.mail;

import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The dispatcher's side of the outbox: which mail is due, and what became of each attempt. */
@Component
class MailQueue implements Job {

    record Item(
            UUID id,
            String recipient,
            String subject,
            String plain,
            String html,
            int attempts,
            boolean bulk,
            @Nullable String unsubscribeUrl,
            @Nullable String qrText) {}

    private static final Duration FIRST_WAIT = Duration.ofSeconds(10);
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(30);
    private static final Duration KEPT_FOR = Duration.ofDays(30);
    private static final Duration LEASE = Duration.ofMinutes(5);

    private static final int BATCH = 50;
    private static final int BULK_BATCH = 200;
    private static final int LONGEST_ERROR = 500;

    private final JdbcClient jdbc;
    private final Clock clock;

    private final ApplicationEventPublisher events;

    MailQueue(JdbcClient jdbc, Clock clock, ApplicationEventPublisher events) {
        this.events = events;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** Bulk mail is due only when no other is. */
    public List<Item> due() {
        List<Item> urgent = due(false, BATCH);
        return urgent.isEmpty() ? due(true, BULK_BATCH) : urgent;
    }

    public boolean hasUrgent() {
        return !due(false, 1).isEmpty();
    }

    /** Only one instance gets the mail. If it dies holding it, the lease runs out and another tries. */
    @Transactional
    public boolean take(Item item) {
        return jdbc.sql("""
                        UPDATE mail SET attempts = attempts + 1, next_attempt_at = ?, last_error = NULL
                        WHERE id = ? AND attempts = ? AND status = 'WAITING'""").params(in(LEASE), item.id(), item.attempts()).update() == 1;
    }

    @Transactional
    public void settle(Item item, MailView.Status status, @Nullable String error) {
        Duration doubled = FIRST_WAIT.multipliedBy(1L << Math.min(item.attempts(), 10));
        jdbc.sql("UPDATE mail SET status = ?, last_error = ?, next_attempt_at = ? WHERE id = ?")
                .param(status.name())
                .param(error == null ? null : error.substring(0, Math.min(error.length(), LONGEST_ERROR)))
                .params(in(Collections.min(List.of(doubled, LONGEST_WAIT))), item.id())
                .update();
        if (status == MailView.Status.SENT) {
            jdbc.sql("UPDATE mail SET plain = ?, html = '' WHERE id = ?")
                    .params(MailView.withoutSecrets(item.plain()), item.id())
                    .update();
            if (item.bulk()) {
                events.publishEvent(new BulkMailSent(item.id()));
            }
        }
    }

    @Override
    public String name() {
        return "forget-old-mail";
    }

    @Override
    @Transactional
    public void run() {
        jdbc.sql("DELETE FROM mail WHERE created_at < ?")
                .param(in(KEPT_FOR.negated()))
                .update();
    }

    private List<Item> due(boolean bulk, int most) {
        return jdbc.sql("""
                        SELECT id, recipient, subject, plain, html, attempts, bulk, unsubscribe_url, qr_text FROM mail
                        WHERE status = 'WAITING' AND bulk = ? AND next_attempt_at <= ?
                        ORDER BY status, bulk, next_attempt_at, position LIMIT ?""")
                .params(bulk, in(Duration.ZERO), most)
                .query(Item.class)
                .list();
    }

    private OffsetDateTime in(Duration time) {
        return Columns.timestamp(clock.instant().plus(time));
    }
}
