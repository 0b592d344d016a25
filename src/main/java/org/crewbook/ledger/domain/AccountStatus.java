package org.crewbook.ledger.domain;

/** Whether money can move through an account. */
public enum AccountStatus {
    ACTIVE,
    /** Keeps its balance, but nothing goes in or out. */
    SUSPENDED,
    /** Empty, and offered nowhere. Its statement stays. */
    CLOSED
}
