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
    REFUND,
    /** It reaches the bank later and in a lump, so no line of a statement is matched with it. */
    CARD_PAYMENT
}
