package org.crewbook.store.domain.pricing;

import java.time.Instant;
import org.crewbook.shared.PersonId;

/** What pricing knows of who is buying. */
public record Customer(PersonId id, String name, Tier tier, Instant registeredAt) {}
