package org.crewbook.platform;

import org.crewbook.shared.PersonId;

/** Tells the top bar how many notifications are waiting. The module that keeps them stands above this one. */
public interface UnreadCount {

    long of(PersonId person);
}
