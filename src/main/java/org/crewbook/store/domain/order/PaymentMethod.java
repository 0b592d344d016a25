package org.crewbook.store.domain.order;

/** How an order is paid. */
public enum PaymentMethod {
    BALANCE,
    BANK_TRANSFER,
    /** Digital wallets too. */
    CARD,
    /** Only a treasurer takes it, over the counter. */
    CASH
}
