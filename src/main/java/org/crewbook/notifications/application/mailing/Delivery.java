package org.crewbook.notifications.application.mailing;

/** What has become of one person's mail. */
public enum Delivery {
    /** It is still to be put into the outbox. */
    PREPARING,
    WAITING,
    /** The mail server has accepted it. */
    SENT,
    /** The server refused it, or it left the outbox unsent. */
    FAILED,
    NO_ADDRESS,
    UNSUBSCRIBED
}
