package org.crewbook.tasks.application;

import org.crewbook.people.PeopleDirectory;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.domain.Assignee;
import org.springframework.stereotype.Component;

/** Looks people up for the domain, which knows them only as {@link Assignee}s. */
@Component
public class Assignees {

    private final PeopleDirectory people;

    Assignees(PeopleDirectory people) {
        this.people = people;
    }

    public Assignee require(PersonId id) {
        return new Assignee(id, people.require("assigneeId", id).name());
    }
}
