package org.crewbook.people.domain.joining;

/** How people come in. An admin can always invite. */
public enum Joining {
    INVITATION,
    APPROVAL,
    OPEN
}
