package org.crewbook.platform.webhooks;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.jobs.Job;
import org.crewbook.shared.Actor;
import org.crewbook.shared.TextRule;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** The outbox of webhooks, which is also their log: what is due, and what became of each attempt. */
@Service
public class WebhookDeliveryService implements Job {
    /** How far a delivery has come. */
    public enum Status {
        WAITING,
        DELIVERED,
        FAILED
    }

    /**
     * A line of the log.
     *
     * @param lastResult the reply's status, or why there was none
     */
    @Schema(name = "WebhookDelivery")
    public record Logged(
            UUID id,
            String event,
            Status status,
            int attempts,
            @Nullable String lastResult,
            Instant createdAt) {}

    record Due(UUID id, UUID webhookId, String url, String secret, String body, int attempts) {}

    /** With waits that double from ten seconds, the last comes after about two days. */
    private static final int MOST_ATTEMPTS = 15;

    private static final Duration FIRST_WAIT = Duration.ofSeconds(10);
    private static final Duration LEASE = Duration.ofMinutes(2);
    private static final Duration KEPT_FOR = Duration.ofDays(30);
    private static final Duration LONGEST_PAUSE = Duration.ofDays(1);
    private static final int BATCH = 50;
    private static final TextRule RESULT = TextRule.line("result", 0, 300);
    private static final Listing.Source<Logged> LOG = new Listing.Source<>(
            "d.id, d.event, d.status, d.attempts, d.last_result, d.created_at",
            "webhook_delivery d",
            "",
            (row, number) -> new Logged(
                    Columns.uuid(row, "id"),
                    row.getString("event"),
                    Status.valueOf(row.getString("status")),
                    row.getInt("attempts"),
                    row.getString("last_result"),
                    Columns.instant(row, "created_at")));

    private final JdbcClient jdbc;
    private final WebhookService hooks;
    private final Clock clock;

    WebhookDeliveryService(JdbcClient jdbc, WebhookService hooks, Clock clock) {
        this.jdbc = jdbc;
        this.hooks = hooks;
        this.clock = clock;
    }

    public Page<Logged> of(Actor actor, UUID hook, Paging paging) {
        return LOG.in(jdbc)
                .where("d.webhook_id = :hook", "hook", hooks.get(actor, hook).id())
                .page(ListOrder.newestFirst("d.position"), paging);
    }

    /** Tries again now all that has failed, even for good, and starts a stopped webhook. Returns how many there are. */
    @Transactional
    public int retry(Actor actor, UUID hook) {
        jdbc.sql("UPDATE webhook SET stopped = FALSE, paused_until = NULL WHERE id = ?")
                .param(hooks.get(actor, hook).id())
                .update();
        return jdbc.sql(
                        "UPDATE webhook_delivery SET status = 'WAITING', next_attempt_at = ? WHERE webhook_id = ? AND status <> 'DELIVERED' AND last_result IS NOT NULL")
                .params(after(Duration.ZERO), hook)
                .update();
    }

    /** For each webhook, oldest first. */
    List<List<Due>> due() {
        return jdbc
                .sql("SELECT id FROM webhook WHERE NOT stopped AND (paused_until IS NULL OR paused_until <= ?)")
                .param(after(Duration.ZERO))
                .query((row, number) -> Columns.uuid(row, "id"))
                .list()
                .stream()
                .map(hook -> jdbc.sql("""
                SELECT d.id, d.webhook_id, w.url, w.secret, d.body, d.attempts FROM webhook_delivery d JOIN webhook w ON w.id = d.webhook_id
                WHERE d.webhook_id = ? AND d.status = 'WAITING' AND d.next_attempt_at <= ? ORDER BY d.position LIMIT ?""")
                        .params(hook, after(Duration.ZERO), BATCH)
                        .query(Due.class)
                        .list())
                .toList();
    }

    /** Only one instance gets it. If that dies, the lease runs out and another tries. */
    @Transactional
    boolean take(Due due) {
        return jdbc.sql(
                                "UPDATE webhook_delivery SET attempts = attempts + 1, next_attempt_at = ?, last_result = NULL WHERE id = ? AND attempts = ? AND status = 'WAITING'")
                        .params(after(LEASE), due.id(), due.attempts())
                        .update()
                == 1;
    }

    @Transactional
    void settle(Due due, boolean delivered, String result) {
        Status otherwise = due.attempts() + 1 < MOST_ATTEMPTS ? Status.WAITING : Status.FAILED;
        jdbc.sql("UPDATE webhook_delivery SET status = ?, last_result = ?, next_attempt_at = ? WHERE id = ?")
                .params(
                        (delivered ? Status.DELIVERED : otherwise).name(),
                        RESULT.shorten(result.replaceAll("\\p{Cc}", " ")),
                        after(FIRST_WAIT.multipliedBy(1L << Math.min(due.attempts(), MOST_ATTEMPTS))),
                        due.id())
                .update();
    }

    /** The receiver is gone for good. What waited for it has failed, and can be tried again by an admin. */
    @Transactional
    void stop(Due due, String result) {
        jdbc.sql("UPDATE webhook SET stopped = TRUE WHERE id = ?")
                .param(due.webhookId())
                .update();
        jdbc.sql(
                        "UPDATE webhook_delivery SET status = 'FAILED', last_result = ? WHERE webhook_id = ? AND status = 'WAITING'")
                .params(result, due.webhookId())
                .update();
    }

    /** The receiver has asked for a rest, which holds for all of its deliveries. */
    @Transactional
    void pause(Due due, Duration asked) {
        jdbc.sql("UPDATE webhook SET paused_until = ? WHERE id = ?")
                .params(after(Collections.min(List.of(asked, LONGEST_PAUSE))), due.webhookId())
                .update();
    }

    @Override
    public String name() {
        return "forget-old-webhook-deliveries";
    }

    @Override
    @Transactional
    public void run() {
        jdbc.sql("DELETE FROM webhook_delivery WHERE created_at < ?")
                .param(after(KEPT_FOR.negated()))
                .update();
    }

    private OffsetDateTime after(Duration time) {
        return Columns.timestamp(clock.instant().plus(time));
    }
}
