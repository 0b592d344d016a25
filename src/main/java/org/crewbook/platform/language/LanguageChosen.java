package org.crewbook.platform.language;

import org.crewbook.shared.PersonId;

/** A signed-in person picked a language, which should follow them to their other devices. */
public record LanguageChosen(PersonId person, String language) {}
