package org.crewbook.people.application;

import org.crewbook.shared.PersonId;

/** A person's e-mail address has been changed or taken away. Heard in the same transaction. */
public record AddressChanged(PersonId person, boolean takenAway) {}
