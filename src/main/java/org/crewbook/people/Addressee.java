package org.crewbook.people;

import java.time.LocalDate;
import org.crewbook.shared.PersonId;
import org.crewbook.shared.PersonName;
import org.jspecify.annotations.Nullable;

/**
 * One person of an {@link Audience}.
 *
 * @param joinedOn the register's date, or else the day on which they were added
 */
public record Addressee(
        PersonName person,
        boolean active,
        boolean hasEmail,
        LocalDate joinedOn,
        @Nullable LocalDate leftOn) {

    public PersonId id() {
        return person.id();
    }

    public boolean hasLeftBy(LocalDate day) {
        return leftOn != null && !leftOn.isAfter(day);
    }

    /** Neither deactivated nor gone. They may be yet to join. */
    public boolean isCurrentOn(LocalDate day) {
        return active && !hasLeftBy(day);
    }

    public boolean wasMemberOn(LocalDate day) {
        return isCurrentOn(day) && !joinedOn.isAfter(day);
    }

    public boolean isReachable() {
        return active && hasEmail;
    }
}
