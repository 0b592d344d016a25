package org.crewbook.shared;

/** What a person may do. Each role may do all that the ones after it may. */
public enum Role {
    /** Manages people and settings. */
    ADMIN,
    /** Manages money, and may transfer on someone's behalf. */
    TREASURER,
    /** Works on tasks, and sees and pays from their own accounts. */
    MEMBER;

    public boolean includes(Role other) {
        return compareTo(other) <= 0;
    }
}
