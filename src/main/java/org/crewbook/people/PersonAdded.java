package org.crewbook.people;

import org.crewbook.shared.PersonId;

/** Someone joined the organisation. */
public record PersonAdded(PersonId id) {}
