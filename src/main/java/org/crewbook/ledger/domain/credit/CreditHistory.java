package org.crewbook.ledger.domain.credit;

import org.crewbook.shared.Money;

/**
 * What is known of an applicant.
 *
 * @param inflow what came into the account from anyone else in the last {@value #INFLOW_DAYS} days
 */
public record CreditHistory(long daysAMember, Money inflow, boolean inArrears) {

    public static final int INFLOW_DAYS = 90;
}
