package org.crewbook.books.domain;

/** How an entry came about. A reversal has the kind of what it undoes. */
public enum EntryKind {
    JOURNAL,
    OPENING,
    MOVE,
    /** A deposit to one of the organisation's funds. */
    MONEY_IN,
    MONEY_OUT,
    /** A member's money came in or went out. */
    MEMBER_BALANCE,
    TRANSFER,
    DUES,
    CHARGE,
    SALE,
    REWARD,
    CLAIM
}
