package org.crewbook.ledger.domain;

/** Which way money crosses the edge of the books. */
public enum CashMovement {
    DEPOSIT,
    WITHDRAWAL
}
