package org.crewbook.people;

import org.crewbook.shared.PersonId;

/** Someone is being removed. A listener that refuses stops the removal. */
public record PersonRemoved(PersonId id, String name) {}
