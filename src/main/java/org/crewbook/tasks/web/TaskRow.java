package org.crewbook.tasks.web;

import java.util.Map;
import java.util.Optional;
import org.crewbook.platform.language.Wording;
import org.crewbook.shared.PersonId;
import org.crewbook.tasks.Slots;
import org.crewbook.tasks.application.TaskView;
import org.crewbook.tasks.domain.TaskState;
import org.jspecify.annotations.Nullable;

/** A task with everything worked out, so that the template of a 50-row list only has to print. */
record TaskRow(
        long id,
        String title,
        boolean open,
        String state,
        String createdAt,
        String time,
        @Nullable Slots assignee) {

    static TaskRow of(TaskView task, Map<PersonId, Slots> slots, Wording wording) {
        return new TaskRow(
                task.id(),
                task.title(),
                task.state() == TaskState.OPEN,
                wording.text("task.state." + task.state()),
                task.createdAt().toString(),
                wording.time(task.createdAt()),
                Optional.ofNullable(task.assigneeId()).map(slots::get).orElse(null));
    }
}
