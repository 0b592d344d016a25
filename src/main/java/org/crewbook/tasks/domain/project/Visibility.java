package org.crewbook.tasks.domain.project;

/** Who can see a project and its tasks. */
public enum Visibility {
    /** Every member of the organisation. */
    OPEN,
    /** Its own members, and the admins. */
    PRIVATE
}
