package org.crewbook.tasks.domain.project;

import java.util.Set;
import java.util.UUID;
import org.crewbook.shared.PersonId;

/** A person, as far as seeing projects is concerned. */
public record Viewer(PersonId id, boolean admin, Set<UUID> groups) {}
