package org.crewbook.people;

import java.util.Locale;
import java.util.Optional;

/** How to reach an active person. */
public record Contact(Optional<String> email, Locale language) {}
