package org.crewbook.people;

import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;

/** Someone who was an admin now has a lesser role. */
public record AdminStoodDown(Actor actor, PersonId id) {}
