package org.crewbook.platform.once;

/** What a request was answered with, kept so that a repeat gets the same. */
public record Reply(int status, String body) {}
