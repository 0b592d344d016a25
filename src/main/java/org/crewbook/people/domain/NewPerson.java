package org.crewbook.people.domain;

import java.util.Optional;

/** A person about to be added: checked, and with their password already hashed. */
public record NewPerson(PersonDetails details, Optional<PasswordHash> password) {}
