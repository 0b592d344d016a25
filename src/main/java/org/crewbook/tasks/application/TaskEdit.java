package org.crewbook.tasks.application;

import org.crewbook.shared.Change;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.domain.TaskDetails;

/** Changes to a task, made to the version that the editor saw. */
public record TaskEdit(long version, Change<String> title, Change<String> description, Change<PersonId> assignee) {

    TaskDetails appliedTo(TaskDetails current) {
        return TaskDetails.typed(title.appliedTo(current.title()), description.appliedTo(current.description()));
    }
}
