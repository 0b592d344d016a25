package org.crewbook.tasks.application;

import org.crewbook.shared.Fields;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.domain.TaskState;
import org.jspecify.annotations.Nullable;

/**
 * Which tasks a list holds.
 *
 * @param unassigned only those that nobody has
 */
public record TaskFilter(
        @Nullable TaskState state, @Nullable PersonId assignee, boolean unassigned) {

    private static final String NOBODY = "none";

    /** Reads the filter from a list's address, which is the same for the page and the API. */
    public static TaskFilter of(@Nullable String state, @Nullable String assignee) {
        boolean unassigned = NOBODY.equals(assignee);
        return new TaskFilter(
                Fields.given(state)
                        .filter(given -> !given.equals("ALL"))
                        .map(given -> Fields.choice("state", given, TaskState.class))
                        .orElse(null),
                unassigned ? null : PersonId.chosen("assignee", assignee),
                unassigned);
    }

    public boolean showsAll() {
        return state == null && assignee == null && !unassigned;
    }
}
