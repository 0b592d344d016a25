package org.crewbook.platform.webhooks;

/** What a webhook can hear about. */
public enum Topic {
    TASK,
    TRANSFER,
    ORDER
}
