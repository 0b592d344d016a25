package org.crewbook.people.application;

import org.crewbook.people.domain.PeopleRefusals;
import org.crewbook.people.domain.Person;
import org.crewbook.people.domain.PersonRepository;
import org.crewbook.shared.Actor;

/** Someone who is signed in and has just given their password again. Only {@link SignInService#confirm} makes one. */
public final class Confirmed {
    private final Actor actor;
    private final int epoch;

    Confirmed(Actor actor, Identity identity) {
        this.actor = actor;
        this.epoch = identity.epoch();
    }

    public Actor actor() {
        return actor;
    }

    /** Refuses if the password that they gave has been replaced since. */
    public Person lockIn(PersonRepository people) {
        return people.lock(actor.id().value())
                .filter(person -> person.signInEpoch() == epoch)
                .orElseThrow(PeopleRefusals::wrongCurrentPassword);
    }
}
