package org.crewbook.ledger.domain;

/** The way by which money came in from outside, or went out. */
public enum MoneySource {
    CASH,
    BANK,
    CARD
}
