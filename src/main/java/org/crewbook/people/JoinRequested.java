package org.crewbook.people;

/** Someone has verified their address, and waits for an admin. It names nobody: a stranger typed that name. */
public record JoinRequested() {}
