package org.crewbook.platform.mail;

import java.util.UUID;

/** The mail server has accepted a bulk mail. Heard in the transaction that records it. */
public record BulkMailSent(UUID mailId) {}
