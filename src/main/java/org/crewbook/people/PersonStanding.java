package org.crewbook.people;

import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.jspecify.annotations.Nullable;

/**
 * What another module needs to know before it gives someone a task or an account.
 *
 * @param namesake their number among the people who have this name, if there are others
 */
public record PersonStanding(
        PersonId id, String name, boolean active, @Nullable Integer namesake) {

    public PersonStanding(PersonId id, String name, boolean active) {
        this(id, name, active, null);
    }

    public PersonName named() {
        return new PersonName(id, name, namesake);
    }

    public String label() {
        return named().label();
    }
}
