package org.crewbook.people;

/** Where a person stands. */
public enum PersonStatus {
    ACTIVE,
    /** Cannot sign in or take new tasks, but keeps what they have, and can come back. */
    INACTIVE,
    /** Gone from every list. Only their name remains, in the money history. */
    REMOVED
}
