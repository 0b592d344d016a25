package org.crewbook.tasks.application;

import java.util.List;
import org.crewbook.ledger.ReviewRequested;
import org.crewbook.people.Contact;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.platform.PublicAddress;
import org.crewbook.platform.language.Languages;
import org.crewbook.platform.language.Wording;
import org.crewbook.platform.language.Wordings;
import org.crewbook.shared.Change;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.domain.DetailChanges;
import org.crewbook.tasks.domain.Priority;
import org.crewbook.tasks.domain.TaskDetails;
import org.springframework.stereotype.Component;

/** Words a review task in a treasurer's language. Every member can read tasks, so it names no amount and no person. */
@Component
class ReviewWording {

    private final PeopleDirectory people;
    private final Wordings wordings;
    private final PublicAddress address;

    ReviewWording(PeopleDirectory people, Wordings wordings, PublicAddress address) {
        this.people = people;
        this.wordings = wordings;
        this.address = address;
    }

    /** It stands under a treasurer's name, as the requester's would give them away. */
    PersonId author(ReviewRequested review) {
        return people.treasurers().stream().findFirst().orElseGet(review::requester);
    }

    TaskDetails detailsOf(ReviewRequested review) {
        Wording wording = wordings.in(
                people.contactOf(author(review)).map(Contact::language).orElse(Languages.DEFAULT));
        return TaskDetails.of(new DetailChanges(
                Change.to(wording.text("review.task." + review.kind(), review.reference())),
                Change.to(wording.text("review.task.description", address.of(review.path()))),
                Change.none(),
                Change.none(),
                Change.to(Priority.HIGH.name()),
                Change.to(List.of(wording.text("review.task.label")))));
    }
}
