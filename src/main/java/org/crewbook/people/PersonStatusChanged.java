package org.crewbook.people;

import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;

/** Someone was deactivated, or came back. */
public record PersonStatusChanged(Actor actor, PersonId id, boolean active) {}
