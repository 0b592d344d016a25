package org.crewbook.shared;

/**
 * Whom or what a rule finds fault with, where that is not a value's own attribute. The domain speaks in these; which
 * field of a form or request stands for each is the web layer's business.
 */
public enum Subject {
    ASSIGNEE,
    PAYER,
    PAYEE,
    /** The account that a reward comes from. */
    FUNDER,
    /** The one account that a payment names. */
    ACCOUNT,
    AMOUNT,
    SHIPPING_ZONE,
    /** The total that the customer has agreed to. */
    AGREED_TOTAL,
    /** The record that is being acted on. */
    RECORD
}
