package org.crewbook.notifications.application;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.crewbook.notifications.Notification;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.people.PersonRemoved;
import org.crewbook.platform.UnreadCount;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.database.ListOrder;
import org.crewbook.platform.database.Listing;
import org.crewbook.platform.database.Page;
import org.crewbook.platform.database.Paging;
import org.crewbook.platform.jobs.Job;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** A person's notifications in the app. Nobody else can read them. */
@Service
public class InboxService implements UnreadCount, Job {

    /** A notification in its reader's language. */
    @Schema(name = "Notification")
    public record Item(UUID id, NotificationKind kind, String text, String path, boolean read, Instant createdAt) {}

    private static final Duration KEPT_FOR = Duration.ofDays(90);

    private final JdbcClient jdbc;
    private final Clock clock;

    InboxService(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void add(Notification notification, @Nullable String topic) {
        jdbc.sql(
                        "INSERT INTO notification (id, person_id, kind, subject, cause, path, seen, created_at, occurrences, amount, topic) VALUES (?, ?, ?, ?, ?, ?, FALSE, ?, ?, ?, ?)")
                .params(
                        UUID.randomUUID(),
                        notification.recipient().value(),
                        notification.kind().name(),
                        notification.subject(),
                        notification.cause(),
                        notification.path(),
                        Columns.timestamp(clock.instant()),
                        notification.occurrences())
                .param(Objects.toString(notification.amount(), null))
                .param(topic)
                .update();
    }

    public Set<PersonId> whoWasToldOf(List<String> topics) {
        return jdbc.sql("SELECT person_id FROM notification WHERE topic IN (:topics)")
                .param("topics", topics)
                .query((row, number) -> new PersonId(Columns.uuid(row, "person_id")))
                .set();
    }

    @Transactional(propagation = Propagation.MANDATORY)
    public void retract(PersonId person, List<String> topics) {
        jdbc.sql("DELETE FROM notification WHERE person_id = :person AND topic IN (:topics)")
                .param("person", person.value())
                .param("topics", topics)
                .update();
    }

    public Page<Item> list(Actor actor, Wording wording, Paging paging) {
        return itemsOf(actor, wording).page(ListOrder.newestFirst("n.position"), paging);
    }

    @Transactional
    public Item markRead(Actor actor, UUID id, Wording wording) {
        jdbc.sql("UPDATE notification SET seen = TRUE WHERE id = ? AND person_id = ?")
                .params(id, actor.id().value())
                .update();
        return itemsOf(actor, wording).where("n.id = :id", "id", id).one().orElseThrow(Refusal::notFound);
    }

    /** Returns how many were unread. */
    @Transactional
    public int markAllRead(Actor actor) {
        return jdbc.sql("UPDATE notification SET seen = TRUE WHERE person_id = ? AND seen = FALSE")
                .param(actor.id().value())
                .update();
    }

    @Override
    public long of(PersonId person) {
        return jdbc.sql("SELECT COUNT(*) FROM notification WHERE person_id = ? AND seen = FALSE")
                .param(person.value())
                .query(Long.class)
                .single();
    }

    @EventListener
    void on(PersonRemoved removed) {
        jdbc.sql("DELETE FROM notification WHERE person_id = ?")
                .param(removed.id().value())
                .update();
    }

    @Override
    public String name() {
        return "forget-old-notifications";
    }

    @Override
    @Transactional
    public void run() {
        jdbc.sql("DELETE FROM notification WHERE created_at < ?")
                .param(Columns.timestamp(clock.instant().minus(KEPT_FOR)))
                .update();
    }

    private Listing<Item> itemsOf(Actor actor, Wording wording) {
        RowMapper<Item> item = (row, number) -> {
            Notification told = new Notification(
                    actor.id(),
                    NotificationKind.valueOf(row.getString("kind")),
                    row.getString("subject"),
                    row.getString("cause"),
                    row.getString("path"),
                    Optional.ofNullable(row.getString("amount"))
                            .map(Money::ofStored)
                            .orElse(null),
                    row.getInt("occurrences"));
            return new Item(
                    Columns.uuid(row, "id"),
                    told.kind(),
                    told.inWords(wording),
                    told.path(),
                    row.getBoolean("seen"),
                    Columns.instant(row, "created_at"));
        };
        return new Listing.Source<>(
                        "n.id, n.kind, n.subject, n.cause, n.path, n.amount, n.occurrences, n.seen, n.created_at",
                        "notification n",
                        "",
                        item)
                .in(jdbc)
                .where("n.person_id = :person", "person", actor.id());
    }
}
