package org.crewbook.ledger.domain;

/** What an account is for. All but the ordinary are built in, one per unit, and are locked in this order. */
public enum AccountKind {
    /** Holds a person's or the organisation's money. */
    ORDINARY,
    /** Stands for the world beyond the books: deposits come from it and withdrawals go to it. */
    OUTSIDE,
    /** Collects the fees of transfers. */
    FEES,
    /** Holds rewards until they are paid or returned. */
    ESCROW,
    /** Takes in one unit and gives out another, so that each balances by itself. */
    EXCHANGE
}
