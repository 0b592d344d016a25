package org.crewbook.people;

import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;

/** Someone is being removed. A listener that refuses stops the removal. */
public record PersonRemoved(Actor actor, PersonId id, String name) {}
