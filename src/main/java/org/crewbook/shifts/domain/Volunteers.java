package org.crewbook.shifts.domain;

import org.crewbook.shared.PersonId;

/** Looks up whoever is on a shift's lists. */
public interface Volunteers {

    Volunteer get(PersonId id);
}
