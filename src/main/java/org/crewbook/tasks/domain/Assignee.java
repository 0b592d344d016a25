package org.crewbook.tasks.domain;

import org.crewbook.shared.PersonId;

/** A person, as far as giving them work is concerned. The name is for the refusal. */
public record Assignee(PersonId id, String name) {}
