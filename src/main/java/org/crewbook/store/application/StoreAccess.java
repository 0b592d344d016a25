package org.crewbook.store.application;

import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Refusal;
import org.crewbook.shared.Role;
import org.crewbook.shared.Violation;

/** Who may act for a customer: they themselves, and whoever runs the store. */
final class StoreAccess {
    private StoreAccess() {}

    static void require(Actor actor, PersonId customer) {
        if (!actor.is(customer)) {
            actor.require(Role.TREASURER);
        }
    }

    static Refusal notFound() {
        return Refusal.notFound(Violation.of("REQUEST.NOT_FOUND"));
    }
}
