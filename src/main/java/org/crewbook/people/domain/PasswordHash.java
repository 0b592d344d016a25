package org.crewbook.people.domain;

/** A password in the only form in which it is kept. */
public record PasswordHash(String encoded) {}
