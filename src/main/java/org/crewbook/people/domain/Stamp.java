package org.crewbook.people.domain;

import java.time.Instant;
import org.crewbook.shared.PersonId;

/** Who did something, and when. */
public record Stamp(PersonId by, Instant at) {}
