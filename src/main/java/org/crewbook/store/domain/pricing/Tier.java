package org.crewbook.store.domain.pricing;

/** A customer's standing. Everyone starts as bronze. */
public enum Tier {
    BRONZE,
    SILVER,
    GOLD,
    PLATINUM
}
