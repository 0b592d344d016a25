package org.crewbook.shifts.domain;

import jakarta.persistence.Embeddable;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;

/**
 * Someone who has a place in a shift, or waits for one.
 *
 * @param offeredTo whom they have asked to take their place
 */
@Embeddable
record SignUp(PersonId personId, boolean waiting, @Nullable PersonId offeredTo, boolean reminded) {

    SignUp withOffer(@Nullable PersonId taker) {
        return new SignUp(personId, waiting, taker, reminded);
    }

    SignUp withReminded(boolean already) {
        return new SignUp(personId, waiting, offeredTo, already);
    }
}
