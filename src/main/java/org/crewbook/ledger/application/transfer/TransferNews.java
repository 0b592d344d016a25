package org.crewbook.ledger.application.transfer;

import java.util.UUID;
import org.crewbook.ledger.ReviewRequested;
import org.crewbook.ledger.TransferCompleted;
import org.crewbook.ledger.application.Reviews;
import org.crewbook.ledger.domain.Accounts;
import org.crewbook.ledger.domain.transfer.Transfer;
import org.crewbook.platform.webhooks.Topic;
import org.crewbook.platform.webhooks.Webhooks;
import org.crewbook.shared.Money;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Tells the rest of the app what has become of a transfer, whoever made it. */
@Component
public class TransferNews {

    /** What a webhook is told. */
    private record Announced(UUID id, String reference, UUID fromId, UUID toId, Money amount) {}

    private final Accounts accounts;
    private final Reviews reviews;
    private final ApplicationEventPublisher events;
    private final Webhooks webhooks;

    TransferNews(Accounts accounts, Reviews reviews, ApplicationEventPublisher events, Webhooks webhooks) {
        this.accounts = accounts;
        this.reviews = reviews;
        this.events = events;
        this.webhooks = webhooks;
    }

    public void announce(Transfer transfer) {
        accounts.flush();
        webhooks.announce(
                Topic.TRANSFER,
                transfer.status().name(),
                () -> new Announced(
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
                        transfer.reference());
            case DECLINED, REVERSED -> events.publishEvent(new TransferUndone(transfer.id()));
        }
    }
}
