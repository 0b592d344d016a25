package org.crewbook.people.application;

import org.crewbook.shared.PersonId;

/** A member has become a treasurer or an admin. Heard in the same transaction. */
public record PersonPromoted(PersonId person) {}
