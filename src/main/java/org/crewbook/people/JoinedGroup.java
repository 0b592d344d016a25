package org.crewbook.people;

import java.util.List;
import java.util.UUID;
import org.crewbook.shared.PersonId;

/** These people are new in a group. */
public record JoinedGroup(UUID group, List<PersonId> people) {}
