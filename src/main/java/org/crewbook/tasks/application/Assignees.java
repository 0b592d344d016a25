package org.crewbook.tasks.application;

import java.util.Set;
import org.crewbook.people.Absences;
import org.crewbook.people.PeopleDirectory;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.domain.Assignee;
import org.springframework.stereotype.Component;

/** Looks people up for the domain, which knows them only as {@link Assignee}s. */
@Component
public class Assignees {

    private final PeopleDirectory people;
    private final Absences absences;

    Assignees(PeopleDirectory people, Absences absences) {
        this.people = people;
        this.absences = absences;
    }

    public Assignee require(PersonId id) {
        return new Assignee(id, people.require("assigneeId", id).name());
    }

    /** Those who are given no work by turn or by fair share today. */
    public Set<PersonId> away() {
        return absences.awayToday();
    }
}
