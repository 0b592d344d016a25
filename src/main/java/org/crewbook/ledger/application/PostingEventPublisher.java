package org.crewbook.ledger.application;

import org.crewbook.ledger.MoneyPosted;
import org.crewbook.ledger.domain.PostingAnnouncer;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

@Component
class PostingEventPublisher implements PostingAnnouncer {

    private final ApplicationEventPublisher events;

    PostingEventPublisher(ApplicationEventPublisher events) {
        this.events = events;
    }

    @Override
    public void announce(MoneyPosted posted) {
        events.publishEvent(posted);
    }
}
