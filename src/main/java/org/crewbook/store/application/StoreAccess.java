package org.crewbook.store.application;

import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.Role;

/** Who may act for a customer: they themselves, and whoever runs the store. */
public final class StoreAccess {
    private StoreAccess() {}

    public static void require(Actor actor, PersonId customer) {
        if (!actor.is(customer)) {
            actor.require(Role.TREASURER);
        }
    }
}
