package org.crewbook.ledger.domain;

import org.crewbook.ledger.MoneyPosted;

/** What money moved for. A reversal has the purpose of what it undoes. */
public enum PostingPurpose {
    GENERAL,
    /** A member pays a plan of the organisation's. */
    DUES,
    /** A member pays a one-off charge of the organisation's. */
    CHARGE,
    SALE,
    REWARD,
    FEES,
    /** The organisation pays a member back for what they spent. */
    CLAIM;

    public MoneyPosted.Cause cause() {
        return this == FEES ? MoneyPosted.Cause.GENERAL : MoneyPosted.Cause.valueOf(name());
    }
}
