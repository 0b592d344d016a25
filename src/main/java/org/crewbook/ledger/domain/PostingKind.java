package org.crewbook.ledger.domain;

/** Why money moved. */
public enum PostingKind {
    DEPOSIT,
    WITHDRAWAL,
    TRANSFER,
    REVERSAL,
    FEES_COLLECTED,
    REWARD_HELD,
    REWARD_PAID,
    REWARD_RETURNED,
    PURCHASE,
    REFUND
}
