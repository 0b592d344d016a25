package org.crewbook.store.domain.pricing;

import java.time.ZonedDateTime;
import org.crewbook.shared.Unit;

/** One line, with all that a discount may depend on. */
public record Purchase(Customer customer, Category category, Unit unit, int quantity, ZonedDateTime now) {}
