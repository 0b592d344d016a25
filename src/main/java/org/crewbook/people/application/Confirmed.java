package org.crewbook.people.application;

import org.crewbook.shared.Actor;

/** Someone who is signed in and has just given their password again. Only {@link SignIns#confirm} makes one. */
public final class Confirmed {
    private final Actor actor;

    Confirmed(Actor actor) {
        this.actor = actor;
    }

    public Actor actor() {
        return actor;
    }
}
