package org.crewbook.tasks.application;

import org.crewbook.shared.Change;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.domain.DetailChanges;
import org.crewbook.tasks.domain.WhenFull;

/** Changes to a task: to its details, and to who has it. */
public record TaskEdit(DetailChanges details, Change<PersonId> assignee, WhenFull whenFull) {}
