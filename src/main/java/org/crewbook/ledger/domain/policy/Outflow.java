package org.crewbook.ledger.domain.policy;

import org.crewbook.shared.Money;

/**
 * What has lately left an account, or is held to. Fees, and whatever was declined, reversed or returned, do not count.
 *
 * @param today and {@code thisMonth} are the organisation's
 */
public record Outflow(Money today, Money thisMonth, Money last24Hours) {}
