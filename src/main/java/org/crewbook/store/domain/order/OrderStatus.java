package org.crewbook.store.domain.order;

/** How far an order has come. It goes through these in turn, and can be cancelled until it is shipped. */
public enum OrderStatus {
    /** It holds its stock and waits for payment, for a time. */
    PENDING,
    /** Its payment is on its way. */
    CONFIRMED,
    PAID,
    SHIPPED,
    DELIVERED,
    CANCELLED;

    public boolean leadsTo(OrderStatus next) {
        return switch (this) {
            case PENDING -> next == CONFIRMED || next == CANCELLED;
            case CONFIRMED -> next == PAID || next == CANCELLED;
            case PAID -> next == SHIPPED || next == CANCELLED;
            case SHIPPED -> next == DELIVERED;
            case DELIVERED, CANCELLED -> false;
        };
    }

    /** For an order that is picked up, these two mean "ready" and "picked up". */
    public boolean hasLeftTheShelf() {
        return this == SHIPPED || this == DELIVERED;
    }
}
