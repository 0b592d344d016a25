package org.crewbook.people.application;

import java.io.Serializable;
import org.crewbook.people.domain.Person;
import org.crewbook.shared.PersonId;

/** Proof that someone signed in. It holds no role: that is read afresh on every request. */
public record Identity(PersonId person, int epoch) implements Serializable {

    static Identity of(Person person) {
        return new Identity(person.id(), person.signInEpoch());
    }
}
