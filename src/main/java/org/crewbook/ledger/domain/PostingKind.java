package org.crewbook.ledger.domain;

import java.util.Optional;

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
    CARD_PAYMENT,
    /** A claim that is paid to the member's balance. */
    CLAIM,
    /** Two orders of a market met. */
    TRADE;

    /** Only a transfer, a deposit and the like can be for more than one thing. */
    Optional<PostingPurpose> purpose() {
        return switch (this) {
            case PURCHASE, REFUND -> Optional.of(PostingPurpose.SALE);
            case REWARD_HELD, REWARD_PAID, REWARD_RETURNED -> Optional.of(PostingPurpose.REWARD);
            case CLAIM -> Optional.of(PostingPurpose.CLAIM);
            case FEES_COLLECTED -> Optional.of(PostingPurpose.FEES);
            case DEPOSIT, WITHDRAWAL, TRANSFER, REVERSAL, CARD_PAYMENT, TRADE -> Optional.empty();
        };
    }
}
