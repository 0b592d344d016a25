package org.crewbook.ledger.domain;

/** Why money moved. */
public enum PostingKind {
    DEPOSIT,
    WITHDRAWAL,
    TRANSFER
}
