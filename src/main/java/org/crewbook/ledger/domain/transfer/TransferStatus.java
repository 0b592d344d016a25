package org.crewbook.ledger.domain.transfer;

/** How far a transfer has come. */
public enum TransferStatus {
    COMPLETED
}
