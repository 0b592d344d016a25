package org.crewbook.ledger.domain.transfer;

/** How far a transfer has come. */
public enum TransferStatus {
    /** Its funds are held until a treasurer decides. */
    IN_REVIEW,
    COMPLETED,
    DECLINED,
    REVERSED
}
