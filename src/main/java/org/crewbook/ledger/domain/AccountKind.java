package org.crewbook.ledger.domain;

/** What an account is for. */
public enum AccountKind {
    /** Holds a person's or the organisation's money. */
    ORDINARY,
    /** Stands for the world beyond the books: deposits come from it and withdrawals go to it. One per unit. */
    OUTSIDE
}
