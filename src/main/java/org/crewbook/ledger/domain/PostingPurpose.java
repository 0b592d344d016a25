package org.crewbook.ledger.domain;

/** What money moved for. A reversal has the purpose of what it undoes. */
public enum PostingPurpose {
    GENERAL,
    /** A member pays a plan of the organisation's. */
    DUES,
    /** A member pays a one-off charge of the organisation's. */
    CHARGE,
    SALE,
    REWARD,
    FEES
}
