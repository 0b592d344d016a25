package org.crewbook.tasks.web.task;

import org.jspecify.annotations.Nullable;

/** The fields of all the small forms on a task's page. */
record TaskPageForm(
        @Nullable String assigneeId,
        @Nullable String queue,
        @Nullable String step,
        @Nullable String text) {

    static final TaskPageForm NOTHING = new TaskPageForm(null, null, null, null);
}
