package org.crewbook.platform.idempotency;

/** What a request was answered with, kept so that a repeat gets the same. */
public record StoredReply(int status, String body) {}
