package org.crewbook.people;

/** What someone is in a group. A lead also manages its members. */
public enum GroupRole {
    LEAD,
    MEMBER
}
