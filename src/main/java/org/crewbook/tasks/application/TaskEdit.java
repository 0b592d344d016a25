package org.crewbook.tasks.application;

import org.crewbook.shared.Change;
import org.crewbook.shared.Checks;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.domain.DetailChanges;
import org.crewbook.tasks.domain.TaskDetails;
import org.crewbook.tasks.domain.WhenFull;

/** Changes to a task: to its details, to where it stands, and to who has it. */
public record TaskEdit(DetailChanges details, TaskPlacement placement, Change<PersonId> assignee, WhenFull whenFull) {

    public NewTask asNew() {
        Checks checks = new Checks();
        TaskDetails checked = checks.attempt(() -> TaskDetails.of(details), TaskDetails.BLANK);
        checks.text(TaskPlacement.PROJECT, placement.project().value());
        checks.refuseIfAny();
        return new NewTask(checked, placement, assignee.value(), whenFull);
    }
}
