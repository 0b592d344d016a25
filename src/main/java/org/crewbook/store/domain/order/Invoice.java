package org.crewbook.store.domain.order;

import java.time.Instant;

/**
 * What an order is given when it is paid.
 *
 * @param seller the organisation's name and details at that time
 */
public record Invoice(long number, Instant issuedAt, String seller) {}
