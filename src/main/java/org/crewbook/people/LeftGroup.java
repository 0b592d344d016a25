package org.crewbook.people;

import java.util.List;
import java.util.UUID;
import org.crewbook.shared.Actor;
import org.crewbook.shared.PersonId;

/** These people are no longer in a group, which may itself have been deleted. */
public record LeftGroup(Actor actor, UUID group, List<PersonId> people, boolean groupDeleted) {}
