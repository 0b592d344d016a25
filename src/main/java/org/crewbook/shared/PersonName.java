package org.crewbook.shared;

/** A person as other records mention them. */
public record PersonName(PersonId id, String name) {}
