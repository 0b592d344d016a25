package org.crewbook.people;

import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;

/**
 * Who a {@link NamedPerson} is.
 *
 * @param id the one that they have, or will have once they are added; none if that cannot be told
 * @param email the one that someone new will have
 */
public record Recognised(How how, @Nullable PersonId id, String name, String email, boolean active) {
    /** How they were told. */
    public enum How {
        BY_EMAIL,
        BY_NAME,
        NEW,
        /** Several people have the name. */
        AMBIGUOUS,
        /** The name is too short to be a person's. */
        UNUSABLE,
        /** By their member number, in a sheet of people. */
        BY_NUMBER,
        /** Whoever imports the file said who it is. */
        CHOSEN
    }

    /** Whether the file may mean someone who is here under another name. */
    boolean isInDoubt() {
        return how == How.NEW || how == How.AMBIGUOUS || how == How.UNUSABLE;
    }
}
