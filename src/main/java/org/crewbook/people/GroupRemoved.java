package org.crewbook.people;

import java.util.UUID;

/** A group is being deleted. A listener that refuses stops that. */
public record GroupRemoved(UUID id, String name) {}
