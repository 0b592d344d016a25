package org.crewbook.shared;

import org.jspecify.annotations.Nullable;

/** The person on whose authority a use case runs, with the role they hold at this moment. */
public record Actor(PersonId id, String name, Role role) {

    public boolean is(@Nullable PersonId person) {
        return id.equals(person);
    }

    public boolean isAdmin() {
        return role == Role.ADMIN;
    }

    public boolean managesMoney() {
        return role.includes(Role.TREASURER);
    }

    public void require(Role needed) {
        if (!role.includes(needed)) {
            throw Refusal.forbidden();
        }
    }
}
