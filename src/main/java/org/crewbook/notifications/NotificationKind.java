package org.crewbook.notifications;

/** What a person can be told about. Each kind can be turned off, in the app and by mail separately. */
public enum NotificationKind {
    ASSIGNED,
    PROMOTED,
    MENTIONED,
    DUE_TOMORROW,
    ARREARS,
    ORDER_PAID,
    ORDER_LAPSED,
    CARD_CREDITED,
    /** For treasurers: something waits for their decision. */
    REVIEW
}
