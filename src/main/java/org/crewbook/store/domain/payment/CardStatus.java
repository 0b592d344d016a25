package org.crewbook.store.domain.payment;

/** How far a payment by card has come. */
public enum CardStatus {
    /** The payer can still pay. */
    OPEN,
    /** The payer has chosen a method that takes days, such as a direct debit. */
    PROCESSING,
    PAID,
    FAILED,
    EXPIRED;

    /** Reports come late, twice and in any order, so none goes backwards. Money that has arrived always counts, once. */
    boolean leadsTo(CardStatus next) {
        return switch (this) {
            case OPEN -> next != OPEN;
            case PROCESSING -> next == PAID || next == FAILED;
            case FAILED, EXPIRED -> next == PAID;
            case PAID -> false;
        };
    }
}
