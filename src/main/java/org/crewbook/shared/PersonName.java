package org.crewbook.shared;

import org.jspecify.annotations.Nullable;

/**
 * A person as other records mention them.
 *
 * @param namesake their number among the people who have this name; none if nobody else has it
 */
public record PersonName(PersonId id, String name, @Nullable Integer namesake) {

    public PersonName(PersonId id, String name) {
        this(id, name, null);
    }

    /** The name as pages write it, so that two people of one name can be told apart. */
    public String label() {
        return namesake == null ? name : name + " (" + namesake + ")";
    }
}
