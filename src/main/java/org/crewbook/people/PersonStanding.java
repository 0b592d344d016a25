package org.crewbook.people;

import org.crewbook.shared.PersonId;

/** What another module needs to know before it gives someone a task or an account. */
public record PersonStanding(PersonId id, String name, boolean active) {}
