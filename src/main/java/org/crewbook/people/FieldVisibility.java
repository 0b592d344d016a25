package org.crewbook.people;

import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;
import org.jspecify.annotations.Nullable;

/** Who sees a field's values. Each includes those before it. */
public enum FieldVisibility {
    /** Admins and treasurers. */
    STAFF,
    /** The person whom it is about. */
    PERSON,
    MEMBERS;

    /** The widest audience that the reader is in, for what is known about that person. */
    public static FieldVisibility of(Actor reader, @Nullable PersonId about) {
        if (reader.managesMoney()) {
            return STAFF;
        }
        return reader.is(about) ? PERSON : MEMBERS;
    }

    public boolean isOpenTo(Actor reader, @Nullable PersonId about) {
        return compareTo(of(reader, about)) >= 0;
    }
}
