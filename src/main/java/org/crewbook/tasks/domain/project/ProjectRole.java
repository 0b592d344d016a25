package org.crewbook.tasks.domain.project;

/** A lead sets the project up; a member works in it. */
public enum ProjectRole {
    LEAD,
    MEMBER
}
