package org.crewbook.ledger.application;

import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.jspecify.annotations.Nullable;

/** Whose money an actor may see and spend: a treasurer or admin anyone's, a member their own. */
public final class MoneyAccess {

    private MoneyAccess() {}

    public static boolean covers(Actor actor, @Nullable PersonId owner) {
        return actor.managesMoney() || actor.is(owner);
    }

    public static void require(Actor actor, @Nullable PersonId owner) {
        if (!covers(actor, owner)) {
            throw Refusal.forbidden();
        }
    }

    /** The owner to whom the actor's lists are narrowed, if they are. */
    public static @Nullable PersonId onlyOwner(Actor actor) {
        return actor.managesMoney() ? null : actor.id();
    }
}
