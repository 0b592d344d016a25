package org.crewbook.ledger.domain;

import org.crewbook.shared.PersonId;
import org.crewbook.shared.Violation;

/**
 * A treasurer about to decide on something that was held for review.
 *
 * @param hasColleagues whether anyone else who manages money could decide instead
 */
public record Reviewer(PersonId id, boolean hasColleagues) {

    /** Nobody decides on their own request, unless there is nobody else. Returns whether that is the case here. */
    public boolean decidesAloneFor(PersonId requester) {
        boolean own = id.equals(requester);
        if (own && hasColleagues) {
            throw Violation.of("REVIEW.OWN_REQUEST").refusal();
        }
        return own;
    }
}
