package org.crewbook.ledger.application.transfer;

import org.crewbook.ledger.ReviewRequested;
import org.crewbook.ledger.TransferCompleted;
import org.crewbook.ledger.application.Reviews;
import org.crewbook.ledger.domain.Accounts;
import org.crewbook.ledger.domain.transfer.Transfer;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Tells the rest of the app what has become of a transfer, whoever made it. */
@Component
public class TransferNews {

    private final Accounts accounts;
    private final Reviews reviews;
    private final ApplicationEventPublisher events;

    TransferNews(Accounts accounts, Reviews reviews, ApplicationEventPublisher events) {
        this.accounts = accounts;
        this.reviews = reviews;
        this.events = events;
    }

    public void announce(Transfer transfer) {
        accounts.flush();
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
