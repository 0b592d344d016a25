package org.crewbook.tasks.domain.project;

import java.util.Collection;
import java.util.List;
import org.crewbook.shared.PersonId;

/** Looks up people's roles and groups as they are at this moment. */
public interface Viewers {

    List<Viewer> among(Collection<PersonId> people);

    default Viewer of(PersonId person) {
        return among(List.of(person)).get(0);
    }
}
