package org.crewbook.store.application.payment;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import org.crewbook.ledger.CardBalanceMoved;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.database.Columns;
import org.crewbook.platform.jobs.Job;
import org.crewbook.shared.TextRule;
import org.crewbook.store.domain.payment.CardGateway;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Asks the gateway for its fees, payouts and disputes, and tells the books of each once. A dispute also goes to the treasurers. */
@Component
class CardBalanceJob implements Job {

    private static final Duration FIRST_LOOK = Duration.ofDays(30);

    /** A gateway may list something a while after it happened. */
    private static final Duration OVERLAP = Duration.ofDays(3);

    private final CardGateway gateway;
    private final JdbcClient jdbc;
    private final TransactionTemplate transaction;
    private final ApplicationEventPublisher events;
    private final PeopleDirectory people;
    private final Notifier notifier;
    private final Clock clock;

    CardBalanceJob(
            CardGateway gateway,
            JdbcClient jdbc,
            TransactionTemplate transaction,
            ApplicationEventPublisher events,
            PeopleDirectory people,
            Notifier notifier,
            Clock clock) {
        this.gateway = gateway;
        this.jdbc = jdbc;
        this.transaction = transaction;
        this.events = events;
        this.people = people;
        this.notifier = notifier;
        this.clock = clock;
    }

    @Override
    public String name() {
        return "follow-card-balance";
    }

    @Override
    public void run() {
        if (jdbc.sql("SELECT 1 FROM card_payment WHERE status = 'PAID' LIMIT 1")
                .query(Integer.class)
                .optional()
                .isPresent()) {
            Instant since = jdbc.sql("SELECT MAX(happened_at) FROM card_movement")
                    .query(OffsetDateTime.class)
                    .optional()
                    .map(latest -> latest.toInstant().minus(OVERLAP))
                    .orElse(clock.instant().minus(FIRST_LOOK));
            gateway.movementsSince(since).stream()
                    .filter(this::isNew)
                    .forEach(movement -> transaction.executeWithoutResult(status -> note(movement)));
        }
    }

    private boolean isNew(CardGateway.Movement movement) {
        return jdbc.sql("SELECT 1 FROM card_movement WHERE id = ?")
                .param(movement.id())
                .query(Integer.class)
                .optional()
                .isEmpty();
    }

    /** The key keeps a second run that overlaps from acting on it too. */
    private void note(CardGateway.Movement movement) {
        jdbc.sql("INSERT INTO card_movement (id, happened_at) VALUES (?, ?)")
                .params(movement.id(), Columns.timestamp(movement.at()))
                .update();
        events.publishEvent(new CardBalanceMoved(
                CardBalanceMoved.Kind.valueOf(movement.kind().name()),
                movement.change(),
                movement.at(),
                movement.text()));
        if (movement.kind() == CardGateway.Movement.Kind.DISPUTE
                && !movement.change().isPositive()) {
            people.treasurers()
                    .forEach(treasurer -> notifier.tellOther(
                            null,
                            treasurer,
                            NotificationKind.CARD_DISPUTED,
                            TextRule.line("text", 0, 160).shorten(movement.text()),
                            "/books",
                            movement.change().abs()));
        }
    }
}
