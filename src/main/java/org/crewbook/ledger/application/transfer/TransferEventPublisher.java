package org.crewbook.ledger.application.transfer;

import java.util.UUID;
import org.crewbook.ledger.ReviewRequested;
import org.crewbook.ledger.TransferCompleted;
import org.crewbook.ledger.TransferUndone;
import org.crewbook.ledger.application.AccountPair;
import org.crewbook.ledger.application.ReviewService;
import org.crewbook.ledger.domain.AccountRepository;
import org.crewbook.ledger.domain.dues.Charge;
import org.crewbook.ledger.domain.transfer.Transfer;
import org.crewbook.platform.webhooks.Topic;
import org.crewbook.platform.webhooks.WebhookService;
import org.crewbook.shared.Actor;
import org.crewbook.shared.Money;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Tells the rest of the app what has become of a transfer, whoever made it. */
@Component
public class TransferEventPublisher {

    private record WebhookPayload(UUID id, String reference, UUID fromId, UUID toId, Money amount) {}

    private final AccountRepository accounts;
    private final ReviewService reviews;
    private final ApplicationEventPublisher events;
    private final WebhookService webhooks;
    private final TransferNotifications notifications;
    private final TransferIndex index;

    TransferEventPublisher(
            AccountRepository accounts,
            ReviewService reviews,
            ApplicationEventPublisher events,
            WebhookService webhooks,
            TransferNotifications notifications,
            TransferIndex index) {
        this.notifications = notifications;
        this.accounts = accounts;
        this.reviews = reviews;
        this.events = events;
        this.webhooks = webhooks;
        this.index = index;
    }

    /** With no actor, a plan made it. */
    public void publishCreated(Transfer transfer, AccountPair both, @Nullable Actor actor) {
        announce(transfer);
        index.add(transfer);
        notifications.made(transfer, both, actor);
    }

    /** For money that has just come for a charge. Its payer gets a receipt instead of news of this transfer. */
    public void publishSettling(Transfer transfer, AccountPair both) {
        announce(transfer);
        index.add(transfer);
        notifications.arrived(transfer, both);
    }

    void publishDecided(Transfer transfer, AccountPair both, Actor treasurer, Charge.Afterwards charge) {
        announce(transfer);
        notifications.decided(transfer, both, treasurer);
        events.publishEvent(new TransferDecided(transfer.id(), transfer.status(), charge, treasurer));
    }

    private void announce(Transfer transfer) {
        accounts.flush();
        webhooks.announce(
                Topic.TRANSFER,
                transfer.status().name(),
                () -> new WebhookPayload(
                        transfer.id(), transfer.reference(), transfer.fromId(), transfer.toId(), transfer.amount()));
        switch (transfer.status()) {
            case COMPLETED ->
                events.publishEvent(new TransferCompleted(
                        transfer.id(),
                        transfer.reference(),
                        transfer.fromId(),
                        transfer.toId(),
                        transfer.amount(),
                        transfer.actor()));
            case IN_REVIEW ->
                reviews.request(
                        new ReviewRequested(
                                ReviewRequested.Kind.TRANSFER,
                                transfer.id(),
                                transfer.reference(),
                                "/transfers/" + transfer.id(),
                                transfer.actor()),
                        transfer.reference(),
                        transfer.isAutomatic() ? null : transfer.actor());
            case DECLINED, REVERSED -> events.publishEvent(new TransferUndone(transfer.id()));
        }
    }
}
