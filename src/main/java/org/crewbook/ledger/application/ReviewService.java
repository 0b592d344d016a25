package org.crewbook.ledger.application;

import java.util.UUID;
import org.crewbook.ledger.ReviewClosed;
import org.crewbook.ledger.ReviewRequested;
import org.crewbook.ledger.domain.Account;
import org.crewbook.ledger.domain.Reviewer;
import org.crewbook.notifications.Notification;
import org.crewbook.notifications.NotificationKind;
import org.crewbook.notifications.Notifier;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Component;

/** Calls the treasurers to something that is held for review, and says when they are done. */
@Component
public class ReviewService {

    private final PeopleDirectory people;
    private final Notifier notifier;
    private final ApplicationEventPublisher events;

    ReviewService(PeopleDirectory people, Notifier notifier, ApplicationEventPublisher events) {
        this.people = people;
        this.notifier = notifier;
        this.events = events;
    }

    /** The subject is what the treasurers are told. */
    public void request(ReviewRequested review, String subject) {
        request(review, subject, review.requester());
    }

    /** For what a plan asked for by itself, even its author has yet to hear of it. */
    public void request(ReviewRequested review, String subject, @Nullable PersonId whoKnows) {
        call(subject, review.path(), whoKnows);
        events.publishEvent(review);
    }

    /** Only notifies, for what is on the task list already. */
    public void call(String subject, String path, @Nullable PersonId except) {
        people.treasurers().stream()
                .filter(treasurer -> !treasurer.equals(except))
                .forEach(treasurer ->
                        notifier.tell(new Notification(treasurer, NotificationKind.REVIEW, subject, "", path)));
    }

    public Reviewer reviewer(Actor actor) {
        actor.require(Role.TREASURER);
        return new Reviewer(actor.id(), people.treasurers().stream().anyMatch(treasurer -> !actor.is(treasurer)));
    }

    public void close(UUID subject, Actor reviewer) {
        events.publishEvent(new ReviewClosed(subject, reviewer));
    }

    /** Tells an account's owner what a treasurer has decided about its overdraft. */
    public void tellOfOverdraft(Actor treasurer, Account account, NotificationKind kind) {
        notifier.tellOther(
                treasurer, account.owner(), kind, account.name(), "/accounts/" + account.id(), account.creditLimit());
    }
}
