package org.crewbook.people.application;

import java.io.Serializable;
import java.util.UUID;
import org.crewbook.people.domain.Person;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;

/**
 * Proof that someone signed in. It holds no role: that is read afresh on every request.
 *
 * @param signIn the token that keeps it alive; none until the sign-in is complete
 */
public record Identity(PersonId person, int epoch, @Nullable UUID signIn) implements Serializable {
    public static Identity of(Person person) {
        return new Identity(person.id(), person.signInEpoch(), null);
    }

    public Identity through(UUID token) {
        return new Identity(person, epoch, token);
    }
}
